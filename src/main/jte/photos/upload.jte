@import java.util.List
@import org.commonplace.blueprints.photos.PhotoForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.settings.Limits
@import org.commonplace.core.text.ByteSizeFormatter
@import org.commonplace.core.text.ExternalNames
@import org.commonplace.web.page.Page
@param Page page
@param PhotoForm form
@param List<Entry> albums
@param Limits limits
@param Integer kept = 0
${page.layout("Add photos", @`
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
  <script defer src="${page.asset("main/upload.js")}"></script>
  <script defer src="${page.asset("photos/upload.js")}"></script>
`, @`
  @if(kept > 0)
    <p class="notice" role="status">${ExternalNames.count(kept, "photo")} added. Only the files named below were left out.</p>
  @endif
  <h1>Add photos</h1>
  <form class="upload guarded" method="post" action="${page.url(".upload")}" enctype="multipart/form-data" data-one="${page.url(".uploadOne")}" data-stream="${page.url(".index")}" data-bytes="${limits.photoBytes()}" data-limit="${ByteSizeFormatter.of(limits.photoBytes())}">
    ${page.csrf()}
    @template.web.file(page = page, name = "file", label = "Pictures", multiple = true, hint = "Choose them, or drop them here. JPEG, PNG, GIF, WebP or HEIC, up to " + ByteSizeFormatter.of(limits.photoBytes()) + " each. Others never get the place where a photo was taken.")
    <ul class="rows queue"></ul>
    <template>
      <li>
        <canvas width="144" height="144" aria-hidden="true"></canvas>
        <div class="field">
          <p class="hint name"></p>
          <input class="title" placeholder="Title" aria-label="Title">
          <input class="alt" placeholder="Description, for people who cannot see it" aria-label="Description">
          <progress value="0" aria-label="Uploaded" hidden></progress>
          <p class="error" role="alert"></p>
        </div>
        <button class="small" type="button" aria-label="Leave out">✕</button>
      </li>
    </template>
    @template.photos.fields(page = page, form = form, albums = albums)
    @template.web.field(page = page, name = "new_album", label = "Or a new album", value = form.newAlbum(), hint = "Its title. It is shown to the same people as these photos.")
    <p class="actions"><button class="primary">Upload</button><span class="hint" role="status"></span></p>
  </form>
`)}
