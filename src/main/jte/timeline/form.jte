@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.web.page.Page
@param Page page
@param NoteForm form
@param String action
@param String label
@param String button
@param MarkdownEntry editing = null
<form class="composer" method="post" action="${action}">
  ${page.csrf()}
  @if(editing != null)
    @template.web.version(page = page, entry = editing.entry(), opened = form.version(), source = editing.content())
  @endif
  @template.web.field(page = page, name = "content", label = label, value = form.content(), rows = 3, required = true, hint = page.t("Markdown, @mentions and #tags work."))
  @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${button}</button>`)
</form>
