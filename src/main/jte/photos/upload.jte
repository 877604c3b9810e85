@import java.util.List
@import org.commonplace.blueprints.photos.PhotoForm
@import org.commonplace.core.entry.Entry
@import org.commonplace.core.settings.Limits
@import org.commonplace.core.text.ByteSizeFormatter
@import org.commonplace.web.page.Page
@param Page page
@param PhotoForm form
@param List<Entry> albums
@param Limits limits
@param Integer kept = 0
${page.layout(page.t("Add photos"), @`
  <link rel="stylesheet" href="${page.asset("photos/photos.css")}">
`, @`
  @if(kept > 0)
    <p class="notice" role="status">${page.t("{count, plural, one {# photo added.} other {# photos added.}} Only the files named below were left out.", kept)}</p>
  @endif
  <h1>${page.t("Add photos")}</h1>
  <form class="upload guarded" method="post" action="${page.url(".upload")}" enctype="multipart/form-data" data-one="${page.url(".uploadOne")}" data-stream="${page.url(".index")}" data-bytes="${limits.photoBytes()}"
      data-text-too-large="${page.t("A file cannot be larger than {limit}.", ByteSizeFormatter.message(limits.photoBytes()))}"
      data-text-upload-many="${page.t("Upload photos ({count})", "{count}")}"
      data-text-uploading="${page.t("Uploading {file}…", "{file}")}"
      data-text-failed="${page.t("Added: {added}. Not added: {failed}. The reason is shown next to each file.", "{added}", "{failed}")}"
      data-text-empty="${page.t("Choose at least one picture.")}">
    ${page.csrf()}
    @template.web.file(page = page, name = "file", label = page.t("Pictures"), multiple = true, hint = page.t("Choose them, or drop them here. JPEG, PNG, GIF, WebP or HEIC, up to {limit} each. The location stored in a photo is never shared with other people.", ByteSizeFormatter.message(limits.photoBytes())))
    <ul class="rows queue"></ul>
    <template>
      <li>
        <canvas width="144" height="144" aria-hidden="true"></canvas>
        <div class="field">
          <p class="hint name" translate="no"></p>
          <input class="title" placeholder="${page.t("Title")}" aria-label="${page.t("Title")}">
          <input class="alt" placeholder="${page.t("Description, for people who cannot see it")}" aria-label="${page.t("Description")}">
          <progress value="0" aria-label="${page.t("Uploaded")}" hidden></progress>
          <p class="error" role="alert"></p>
        </div>
        <button class="small" type="button" aria-label="${page.t("Remove from the list")}">✕</button>
      </li>
    </template>
    @template.photos.fields(page = page, form = form, albums = albums)
    @template.web.field(page = page, name = "new_album", label = page.t("Or a new album"), value = form.newAlbum(), hint = page.t("Enter a title for the new album. It is shown to the same people as these photos."))
    @template.web.audience(page = page, audience = form.audience(), buttons = @`<button class="primary">${page.t("Upload")}</button><span class="hint" role="status"></span>`)
  </form>
`)}
