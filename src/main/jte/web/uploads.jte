@import java.util.List
@import java.util.stream.Collectors
@import org.commonplace.core.media.Media
@import org.commonplace.core.text.ByteSizeFormatter
@import org.commonplace.core.upload.ResumableUploadService
@import org.commonplace.web.page.Page
@param Page page
@param List<Media> added = java.util.List.of()
@param boolean attachments = false
@param String hint = ""
@param boolean compact = false
<%-- A file field whose script uploads each file at once, and lists it in the field "media". The files stay in one row, so that the rest of the form does not move. A compact field has no button, and is opened from the editor's toolbar. --%>
!{var offer = page.pictures().offer();}
!{var limits = offer.limits();}
!{var problems = page.problems("file");}
<link rel="stylesheet" href="${page.asset("uploads/uploads.css")}">
<div class="uploads${compact ? " compact" : ""}" data-module="${page.asset("uploads/field.mjs")}" data-start="${page.url("uploads.start")}" data-part="${page.url("uploads.part")}" data-finish="${page.url("uploads.finish")}" data-cancel="${page.url("uploads.cancel")}" data-part-bytes="${ResumableUploadService.PART_BYTES}"
    data-picture-bytes="${limits.photoBytes()}" data-video-bytes="${limits.videoBytes()}" data-attachment-bytes="${limits.attachmentBytes()}"
    data-text-picture-too-large="${page.t("A file cannot be larger than {limit}.", ByteSizeFormatter.message(limits.photoBytes()))}"
    data-text-video-too-large="${page.t("A file cannot be larger than {limit}.", ByteSizeFormatter.message(limits.videoBytes()))}"
    data-text-attachment-too-large="${page.t("A file cannot be larger than {limit}.", ByteSizeFormatter.message(limits.attachmentBytes()))}"
    data-text-progress="${page.t("Uploaded: {done} of {total}", "{done}", "{total}")}"
    data-text-waiting="${page.t("The connection was lost. The upload continues when it is back.")}"
    data-text-queued="${page.t("This is sent as soon as the upload has finished.")}"
    data-text-incomplete="${page.t("Not every file was uploaded. Press the button again to go on without those.")}"
    data-text-twice="${page.t("You chose this file twice. It is added once.")}"
    data-text-retry="${page.t("Try again")}"
    data-text-remove="${page.t("Remove {file}", "{file}")}">
  <input type="hidden" name="media" value="${added.stream().map(media -> media.uuid().toString()).collect(Collectors.joining(","))}">
  <div class="pickers" hidden="${compact}">
    <label class="button"><input id="${compact ? null : "file"}" name="file" type="file" accept="${offer.pictureAndVideoTypes()}" multiple aria-invalid="${String.valueOf(!problems.isEmpty())}" aria-describedby="${compact ? null : "file-help"}">${offer.video() ? page.t("Add photos or videos") : page.t("Add photos")}</label>
    @if(attachments)
      <label class="button"><input id="attachment" name="attachment" type="file" multiple aria-describedby="file-help">${page.t("Attach a file")}</label>
    @endif
  </div>
  <ul class="tiles" aria-label="${page.t("Chosen files")}">@for(Media media : added)@template.uploads.tile(page = page, media = media)@endfor</ul>
  <p class="hint progress" role="status"></p>
  <div class="problems" role="alert"></div>
  @if(!compact)
    @template.web.help(page = page, name = "file", problems = problems, hint = hint)
  @endif
</div>
