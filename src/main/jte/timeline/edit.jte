@import java.util.List
@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.core.media.Media
@import org.commonplace.web.audience.AudienceForm
@import org.commonplace.web.page.Page
@param Page page
@param MarkdownEntry note
@param NoteForm form = NoteForm.of(note.content(), AudienceForm.of(note.entry().audience()), String.valueOf(note.entry().version()), "")
@param List<Media> added = List.of()
${page.layout(page.t("Edit note"), @`
  <h1>${page.t("Edit note")}</h1>
  @template.timeline.form(page = page, form = form, action = page.url(".update", note.entry().id()), editing = note, added = added, label = page.t("Text"), button = page.t("Save"))
`)}
