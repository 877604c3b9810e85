@import java.util.EnumSet
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param String value
@param String label = page.t("Who can read it")
<div class="field">
  <label for="visibility">${label}</label>
  <select id="visibility" name="visibility" aria-describedby="visibility-help">
    @for(var visibility : EnumSet.range(Visibility.PUBLIC, value.equals("groups") ? Visibility.GROUPS : Visibility.PRIVATE))
      <option value="${ExternalNames.of(visibility)}" selected="${ExternalNames.of(visibility).equals(value)}">${page.t(EnumLabels.of(visibility))}</option>
    @endfor
  </select>
  @template.web.help(page = page, name = "visibility", problems = page.problems("visibility"))
</div>
