@import java.util.List
@import java.util.Optional
@import org.commonplace.blueprints.pages.StandingPageForm
@import org.commonplace.core.kind.MarkdownEntry
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param StandingPageForm form
@param Optional<MarkdownEntry> editing
@param List<Media> added = List.of()
!{String heading = editing.isPresent() ? page.t("Edit page") : page.t("New page");}
${page.layout(heading, @`
  <h1>${heading}</h1>
  <form class="editor guarded" method="post" action="${editing.isPresent() ? page.url(".update", editing.get().entry().id()) : page.url(".create")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get().entry(), opened = form.version(), source = editing.get().content())
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    @template.web.editor(page = page, label = page.t("Text"), value = form.content(), rows = 14, remark = false)
    @if(editing.isEmpty() && page.viewer().isAdmin())
      <label class="check"><input type="checkbox" name="in_menu" value="on" checked="${form.inMenu()}"> ${page.t("Show it in the menu")}</label>
    @endif
    @template.web.uploads(page = page, added = added, attachments = true, hint = page.t("Each goes into the text, and is shown to whoever can read the page."))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Publish")}</button>`)
  </form>
`)}
