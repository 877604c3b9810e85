@import java.util.Set
@import org.commonplace.web.page.Page
@param Page page
@param Set<String> formats
<h2>${page.t("How to get an export")}</h2>
<dl class="sources">
  @if(formats.contains("takeout"))
    <dt translate="no">Google Photos</dt>
    <dd>${page.t("At takeout.google.com, select only Google Photos, and ask for zip files.")}</dd>
  @endif
  @if(formats.contains("instagram"))
    <dt translate="no">Instagram</dt>
    <dd>${page.t("In the Accounts Centre, export your information to your device, for all time and in the format JSON.")}</dd>
  @endif
  @if(formats.contains("paprika"))
    <dt translate="no">Paprika</dt>
    <dd>${page.t("Export all recipes in the Paprika Recipe Format.")}</dd>
    <dt translate="no">Mealie</dt>
    <dd>${page.t("Export the recipes under Manage Data, or download a backup.")}</dd>
    <dt translate="no">Tandoor</dt>
    <dd>${page.t("Export all recipes in the format Default.")}</dd>
    <dt translate="no">Nextcloud Cookbook</dt>
    <dd>${page.t("In Files, download the folder Recipes as a zip.")}</dd>
  @endif
  @if(formats.contains("wordpress"))
    <dt translate="no">WordPress, Squarespace</dt>
    <dd>${page.t("Export all content, under Tools in WordPress or under Settings in Squarespace.")}</dd>
    <dt translate="no">Ghost</dt>
    <dd>${page.t("Export the content, under Settings and Import/Export.")}</dd>
  @endif
  @if(formats.contains("icalendar"))
    <dt translate="no">Google Calendar, Apple Calendar, Outlook</dt>
    <dd>${page.t("Export a calendar as an .ics file. The zip that Google Calendar gives you works too.")}</dd>
  @endif
</dl>
