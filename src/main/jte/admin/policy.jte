@import java.util.List
@import org.commonplace.blueprints.admin.PrivacyController
@import org.commonplace.blueprints.admin.model.SitePolicyAdminService
@import org.commonplace.web.page.Page
@param Page page
@param PrivacyController.PolicyForm form
@param List<SitePolicyAdminService.FeatureChoice> features
@param Long publicEntries
@param Boolean confirming = false
@if(confirming)
  <p class="notice problem" id="opening" role="alert">${page.t("Nothing has changed yet. If you open the site, {count, plural, one {# public entry} other {# public entries}} will be on the internet with their comments, and so will the list of members with their profiles. Send the form again to open it.", publicEntries)}</p>
  <input type="hidden" name="confirmed_entries" value="${publicEntries}">
@endif
<fieldset aria-describedby="privacy-help">
  <legend>${page.t("Who can see the site")}</legend>
  <label class="check choice">
    <input type="radio" name="privacy" value="private" checked="${!form.privacy().equals("open")}">
    <span>${page.t("adjective|Private")} <span class="hint">${page.t("Only members. Anyone else sees the site’s name and the sign-in page.")}</span></span>
  </label>
  <label class="check choice">
    <input type="radio" name="privacy" value="open" checked="${form.privacy().equals("open")}">
    <span>${page.t("adjective|Open")} <span class="hint">${page.t("Anyone on the internet sees the members, their profiles and the public entries. {count, plural, =0 {There are no public entries.} one {There is # public entry.} other {There are # public entries.}}", publicEntries)}</span></span>
  </label>
  @template.web.help(page = page, name = "privacy", problems = page.problems("privacy"))
</fieldset>
<fieldset aria-describedby="features-help">
  <legend>${page.t("Features")}</legend>
  @for(var feature : features)
    <label class="check"><input type="checkbox" name="features" value="${feature.name()}" checked="${form.features().contains(feature.name())}"> ${page.t(feature.label())}</label>
  @endfor
  @template.web.help(page = page, name = "features", problems = page.problems("hidden_blueprints"), hint = page.t("A feature that is not ticked is hidden from everyone. Its entries are kept, and come back with it."))
</fieldset>
