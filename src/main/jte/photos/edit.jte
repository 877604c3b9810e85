@import java.util.List
@import org.commonplace.blueprints.photos.model.Photo
@import org.commonplace.blueprints.photos.PhotoForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.web.page.Page
@param Page page
@param Photo photo
@param PhotoForm form
@param List<Entry> albums
${page.layout(page.t("Edit photo"), @`
  <h1>${page.t("Edit photo")}</h1>
  <p class="framed">@template.web.picture(page = page, media = photo.media(), key = null, alt = photo.description(page::t), sizes = "20rem")</p>
  <form method="post" action="${page.url(".update", photo.entry().id())}">
    ${page.csrf()}
    @template.web.autosave(page = page)
    @template.web.version(page = page, entry = photo.entry(), opened = form.version(), source = photo.alt())
    @template.photos.fields(page = page, form = form)
    @template.photos.albumField(page = page, value = form.albumId(), albums = albums, none = page.t("None"))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${page.t("Save")}</button>`)
  </form>
`)}
