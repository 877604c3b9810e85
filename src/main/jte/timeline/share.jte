@import java.util.List
@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param NoteForm form
@param List<Media> added = List.of()
${page.layout(page.t("Share a note or a photo"), @`
  <h1>${page.t("Share a note or a photo")}</h1>
  @template.timeline.form(page = page, form = form, added = added, action = page.url(".create"), label = page.t("A short note"), button = page.t("verb|Post"), draftName = " " + form.content().hashCode())
`)}
