@import java.util.List
@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param NoteForm form
@param String action
@param String label
@param String button
@param MarkdownEntry editing = null
@param List<Media> added = java.util.List.of()
@param int rows = 3
@param String draftName = ""
<form class="composer" method="post" action="${action}" enctype="multipart/form-data">
  ${page.csrf()}
  @template.web.autosave(page = page, name = draftName)
  <input type="hidden" name="next" value="${form.next()}">
  @if(editing != null)
    @template.web.version(page = page, entry = editing.entry(), opened = form.version(), source = editing.content())
  @endif
  @template.web.editor(page = page, label = label, value = form.content(), rows = rows, inlineFiles = false)
  @template.web.uploads(page = page, added = added, attachments = true)
  @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${button}</button>`)
</form>
