@import java.util.Optional
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.entry.Visibility
@import org.commonplace.web.page.Page
@param Page page
@param Entry recipe
@param Optional<Long> groupId
@if(groupId.isPresent() && recipe.visibility() != Visibility.PUBLIC && recipe.visibility() != Visibility.MEMBERS && !recipe.audience().groupIds().contains(groupId.get()))
  <p class="hint limited">${page.t("This recipe is not shared with the whole group. Those who may not see it get neither its name nor its ingredients.")}</p>
@endif
