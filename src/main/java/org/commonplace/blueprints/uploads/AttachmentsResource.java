package org.commonplace.blueprints.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.media.Upload;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.request.AcceptsMedia;

@UploadsBinding
@Path("/v2/attachments")
@ApplicationScoped
public class AttachmentsResource extends ApiResource {
    @Inject
    ResumableUploadService uploads;

    @Inject
    MediaIntake intake;

    @Inject
    Pictures pictures;

    /** {@code upload} is the UUID of a file that was sent in parts, in place of {@code file}. */
    public record AttachmentUpload(List<Upload> file, String upload) implements UploadInput {}

    public record AttachmentJson(String uuid, String name, long size, String url, String markdown)
            implements JsonOutput {}

    @POST
    @AcceptsMedia(MediaCategory.ATTACHMENT)
    @Operation(value = "Upload a file to link to in a post or a note", status = 201, returns = AttachmentJson.class)
    public Response attach(AttachmentUpload input) {
        Media media = uploads.use(
                current.user(),
                input.file(),
                input.upload(),
                file -> intake.addAny(current.user(), file, Set.of(MediaCategory.ATTACHMENT), stored -> stored));
        Link url = pictures.link(media.uuid(), Rendition.DOWNLOAD, null);
        return url.created(new AttachmentJson(
                        media.uuid().toString(),
                        media.fileName(Rendition.DOWNLOAD),
                        media.bytes(),
                        url.absolute(),
                        pictures.markdown(media)))
                .build();
    }
}
