@import java.util.List
@import org.commonplace.core.entry.Visibility
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.EnumLabels
@import org.commonplace.web.page.Page
@param Page page
@param String value
@param String label = page.t("Who can read it")
@param boolean withGroups = false
<%-- A value that is missing or unknown selects the narrowest audience, and never the first one. --%>
!{String selected = ExternalNames.all(Visibility.class).contains(value) ? value : "private";}
<div class="field">
  <label for="visibility">${label}</label>
  <select id="visibility" name="visibility" aria-describedby="visibility-help">
    @for(var visibility : List.of(Visibility.PUBLIC, Visibility.UNLISTED, Visibility.MEMBERS, Visibility.FOLLOWERS, Visibility.GROUPS, Visibility.PRIVATE))
      !{String name = ExternalNames.of(visibility);}
      @if(name.equals(selected) || (visibility == Visibility.GROUPS ? withGroups : visibility != Visibility.PUBLIC || !page.isSitePrivate()))
        <option value="${name}" selected="${name.equals(selected)}">${page.t(EnumLabels.choice(visibility))}</option>
      @endif
    @endfor
  </select>
  @template.web.help(page = page, name = "visibility", problems = page.problems("visibility"), hint = selected.equals("public") && page.isSitePrivate() ? page.t("While this site is private, only its members see what is public.") : "")
</div>
