@import org.commonplace.core.discussion.Comment
@import org.commonplace.web.page.Page
@param Page page
@param Comment comment
${page.layout(page.t("verb|Reply"), @`
  <h1>${page.t("verb|Reply to {name}", comment.guest().orElse(comment.author().name()))}</h1>
  @template.web.comment(page = page, comment = comment, withActions = false)
  @template.web.commentForm(page = page, entry = comment.entry(), replyTo = String.valueOf(comment.id()))
`)}
