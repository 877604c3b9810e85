@import org.commonplace.core.discussion.Comment
@import org.commonplace.web.page.Page
@param Page page
@param Comment comment
@if(comment.guest().isPresent())
  <span class="author"><bdi>${comment.guest().get()}</bdi></span> <span class="badge">${page.t("Guest")}</span>
@else
  @template.web.author(page = page, member = comment.author())
@endif
