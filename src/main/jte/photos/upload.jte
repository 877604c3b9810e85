@import java.util.List
@import java.util.Optional
@import java.util.stream.Stream
@import org.commonplace.blueprints.photos.UploadForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.media.Media
@import org.commonplace.web.page.Page
@param Page page
@param UploadForm form
@param Optional<Entry> album
@param List<Entry> albums
@param List<Media> added = List.of()
@param Integer kept = 0
!{var photos = form.photos();}
${page.layout(page.t("Add photos"), @`
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
  <script defer src="${page.asset("photos/upload.js")}"></script>
`, @`
  @if(kept > 0)
    <p class="notice" role="status">${page.t("{count, plural, one {# photo added.} other {# photos added.}} Only the files named below were left out.", kept)}</p>
  @endif
  <h1 dir="auto">${album.isPresent() ? page.t("Add to “{title}”", album.get().title()) : page.t("Add photos")}</h1>
  <form class="upload guarded" method="post" action="${page.url(".upload")}" enctype="multipart/form-data">
    ${page.csrf()}
    @template.web.autosave(page = page, name = album.map(found -> " " + found.id()).orElse(""))
    <input type="hidden" name="album_key" value="${form.albumKey()}">
    @template.web.uploads(page = page, added = added)
    @if(album.isPresent())
      <input type="hidden" name="album_id" value="${photos.albumId()}">
    @else
      <div class="new-album">
        @template.web.field(page = page, name = "new_album", label = page.t("Album title"), value = form.newAlbum())
        @template.web.field(page = page, name = "description", label = page.t("A few words"), value = form.description(), rows = 2)
        <label class="check"><input type="checkbox" name="shared" value="on" checked="${form.shared()}"> ${page.t("Others can add photos")}</label>
      </div>
    @endif
    @template.web.audience(page = page, audience = photos.audience(), buttons = @`<button class="primary">${page.t("Share")}</button>`)
    <p class="hint">${page.t("Where a photo or a video was taken is never shared.")}</p>
    <details class="options" open="${Stream.of("title", "alt", "tags", "album_id").anyMatch(name -> !page.problems(name).isEmpty()) || (album.isEmpty() && !photos.albumId().isEmpty())}">
      <summary>${album.isPresent() || albums.isEmpty() ? page.t("More options") : page.t("An existing album, and more options")}</summary>
      @if(album.isEmpty())
        @template.photos.albumField(page = page, value = photos.albumId(), albums = albums, none = page.t("A new one, or none for a single photo"))
      @else
        @template.web.help(page = page, name = "album_id", problems = page.problems("album_id"))
      @endif
      <p class="hint intro">${page.t("These apply to each photo. You can edit the photos one by one afterwards.")}</p>
      @template.photos.fields(page = page, form = photos)
    </details>
  </form>
`)}
