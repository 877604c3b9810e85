@import org.commonplace.core.upload.ResumableUploadService
@param ResumableUploadService.Progress progress
<output data-upload="${progress.uuid()}" data-offset="${progress.offset()}"></output>
