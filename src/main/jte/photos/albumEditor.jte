@import java.util.Optional
@import org.commonplace.blueprints.photos.AlbumController
@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param AlbumController.AlbumForm form
@param Optional<Entry> editing
!{String heading = editing.isPresent() ? page.t("Edit album") : page.t("New album");}
${page.layout(heading, @`
  <h1>${heading}</h1>
  <form method="post" action="${editing.isPresent() ? page.url(".updateAlbum", editing.get().id()) : page.url(".createAlbum")}">
    ${page.csrf()}
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version())
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    @template.web.field(page = page, name = "description", label = page.t("Description"), value = form.description(), rows = 3)
    @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
    @if(editing.isPresent())
      <label class="check"><input type="checkbox" name="photos_too" checked="${form.photosToo()}"> ${page.t("Give each of its photos the audience that is chosen below")}</label>
    @endif
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Make album")}</button>`)
  </form>
`)}
