@import java.util.Set
@import org.commonplace.blueprints.imports.ImportLabels
@import org.commonplace.core.imports.Import
@import org.commonplace.core.store.Slice
@import org.commonplace.core.upload.ResumableUploadService
@import org.commonplace.web.page.Page
@param Page page
@param Slice<Import> slice
@param Set<String> formats
${page.layout(page.t("Move in"), @`<link rel="stylesheet" href="${page.asset("imports/imports.css")}">`, @`
  <h1>${page.t("Move in")}</h1>
  <p class="lead">${page.t("Bring your things from another service. You see what is in the export, and choose who will see it, before anything is imported.")}</p>
  <form class="group" method="post" action="${page.url(".upload")}" enctype="multipart/form-data" data-module="${page.asset("imports/upload.mjs")}"
      data-start="${page.url(".startParts")}" data-part="${page.url("uploads.part")}" data-cancel="${page.url("uploads.cancel")}" data-part-bytes="${ResumableUploadService.PART_BYTES}"
      data-text-progress="${page.t("Uploaded: {done} of {total}", "{done}", "{total}")}"
      data-text-waiting="${page.t("The connection was lost. The upload continues when it is back.")}">
    ${page.csrf()}
    <input type="hidden" name="uploads" value="">
    @template.web.file(page = page, name = "file", label = page.t("The export"), accept = null, multiple = true, required = true, hint = page.t("Choose the file as you downloaded it. If the export is several files, choose them all. If an upload breaks off, choose the same files again and it continues."))
    <div class="transfer" hidden>
      <progress aria-label="${page.t("noun|Upload")}"></progress>
      <p class="hint" role="status"></p>
    </div>
    <p class="error" role="alert"></p>
    <button class="primary">${page.t("Upload")}</button>
  </form>
  @if(!slice.items().isEmpty())
    <h2>${page.t("Your imports")}</h2>
    <ul class="rows imports">
      @for(Import each : slice.items())
        <li>
          <div>
            <a href="${page.url(".report", each.id())}" translate="no"><bdi>${each.fileNames().get(0)}</bdi></a>
            <p class="hint">${page.t(ImportLabels.of(each.state()))} · @template.web.time(page = page, time = each.createdAt())</p>
          </div>
        </li>
      @endfor
    </ul>
  @endif
  @template.web.onward(page = page, slice = slice)
  @template.imports.sources(page = page, formats = formats)
`)}
