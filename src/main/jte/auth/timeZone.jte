@import java.time.ZoneId
@import org.commonplace.web.page.Page
@param Page page
!{String chosenZone = page.viewer().user().orElseThrow().timeZone().map(ZoneId::getId).orElse("UTC");}
<div class="field">
  <label for="time_zone">${page.t("Your time zone")}</label>
  <select id="time_zone" name="time_zone" translate="no" aria-describedby="time_zone-help">
    @template.web.zoneOptions(chosen = chosenZone)
  </select>
  @template.web.help(page = page, name = "time_zone", problems = page.problems("time_zone"))
</div>
