@import org.commonplace.blueprints.timeline.NoteForm
@import org.commonplace.web.audience.AudienceForm
@import org.commonplace.web.page.Page
@param Page page
@param AudienceForm audience
<details class="group home-composer">
  <summary>${page.t("Share a note or a photo")}</summary>
  @template.timeline.form(page = page, form = NoteForm.of("", audience, "", page.link("main.index").absolute()), action = page.url("timeline.create"), label = page.t("A short note"), button = page.t("verb|Post"), rows = 2)
</details>
