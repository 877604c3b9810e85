@import org.commonplace.blueprints.main.CommentsController
@import org.commonplace.core.discussion.Comment
@import org.commonplace.web.entry.NotificationLinkBuilder
@import org.commonplace.web.page.Page
@param Page page
@param Comment comment
@param CommentsController.EditForm form = new CommentsController.EditForm(comment.content(), String.valueOf(comment.version()))
${page.layout(page.t("Edit comment"), @`
  <h1>${page.t("Edit comment")}</h1>
  <form class="comment-editor" method="post" action="${page.link(".updateComment", comment.entry().id(), comment.id()).query("key", comment.entry().key()).href()}">
    ${page.csrf()}
    @template.web.autosave(page = page)
    <input type="hidden" name="version" value="${page.isStale() ? String.valueOf(comment.version()) : form.version()}">
    @if(page.isStale())
      @template.web.conflict(page = page, source = comment.content(), about = @`<p class="hint">@template.web.time(page = page, time = comment.editedAt().orElse(comment.createdAt()), exact = true)</p>`)
    @endif
    @template.web.editor(page = page, id = "edited-" + comment.id(), label = page.t("Text"), value = form.content(), required = true)
    @template.web.uploads(page = page, compact = true)
    <p class="actions">
      <button class="primary">${page.t("Save")}</button>
      <a class="button cancel" href="${NotificationLinkBuilder.of(comment, page::link).href()}">${page.t("Cancel")}</a>
    </p>
  </form>
`)}
