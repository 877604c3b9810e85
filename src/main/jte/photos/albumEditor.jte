@import java.util.Optional
@import org.commonplace.blueprints.photos.AlbumController
@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param AlbumController.AlbumForm form
@param Optional<Entry> editing
@param String savedText = ""
!{String heading = editing.isPresent() ? page.t("Edit album") : page.t("New album");}
${page.layout(heading, @`
  <h1>${heading}</h1>
  <form method="post" action="${editing.isPresent() ? page.url(".updateAlbum", editing.get().id()) : page.url(".createAlbum")}">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @if(editing.isPresent())
      @template.web.version(page = page, entry = editing.get(), opened = form.version(), source = savedText)
    @endif
    @template.web.field(page = page, name = "title", label = page.t("Title"), value = form.title(), required = true)
    @template.web.field(page = page, name = "description", label = page.t("Description"), value = form.description(), rows = 3)
    @template.web.field(page = page, name = "tags", label = page.t("Tags"), value = form.tags(), hint = page.t("With commas between them."))
    <div class="field">
      <label for="order">${page.t("Order of the photos")}</label>
      <select id="order" name="order" aria-describedby="order-help">
        <option value="oldest" selected="${form.order().equals("oldest")}">${page.t("Oldest first")}</option>
        <option value="newest" selected="${form.order().equals("newest")}">${page.t("Newest first")}</option>
        <option value="custom" selected="${form.order().equals("custom")}">${page.t("As added or arranged")}</option>
      </select>
      @template.web.help(page = page, name = "order", problems = page.problems("order"))
    </div>
    <label class="check"><input type="checkbox" name="shared" value="on" checked="${form.shared()}"> ${page.t("Others can add photos")}</label>
    @if(editing.isPresent())
      <p class="hint intro">${page.t("The photos follow the album's audience. One that is for fewer people stays so, and another member's is never shown to more people than they chose.")}</p>
      <label class="check"><input type="checkbox" name="photos_too" checked="${form.photosToo()}"> ${page.t("Give the audience below to all my photos in it, even those for fewer people")}</label>
    @endif
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${editing.isPresent() ? page.t("Save") : page.t("Make album")}</button>`)
  </form>
`)}
