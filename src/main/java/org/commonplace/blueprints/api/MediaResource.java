package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.text.Texts;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.file.MediaStatus;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.request.AcceptsMedia;

@ApiBinding
@Path("/v2/media")
@ApplicationScoped
public class MediaResource extends ApiResource {
    @Inject
    MediaIntake intake;

    @Inject
    MediaQueryService library;

    @Inject
    Pictures pictures;

    @Inject
    ResumableUploadService uploads;

    public record PictureUpload(List<Upload> file) implements UploadInput {}

    /** {@code upload} is the UUID of a file that was sent in parts, in place of {@code file}. */
    public record MediaUpload(List<Upload> file, String upload) implements UploadInput {}

    public record MediaJson(
            String uuid, int width, int height, @Inline MediaStatus status, Pictures.Urls urls, String markdown)
            implements JsonOutput {}

    @POST
    @Operation(
            value = "Upload a picture or a video to show in a post or a note",
            status = 201,
            returns = MediaJson.class)
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO})
    public Response uploadMedia(MediaUpload input) {
        Media media = uploads.use(
                current.user(),
                input.file(),
                input.upload(),
                file -> intake.addAny(current.user(), file, MediaCategory.VISUAL, stored -> stored));
        return links.to(".media", media.uuid()).created(json(media)).build();
    }

    @GET
    @Path("{uuid}")
    @Operation("Read a picture or a video of your own")
    public MediaJson media(@PathParam("uuid") String name) {
        UUID uuid = Texts.uuid(name).orElseThrow(Refusal.Missing::new);
        return Optional.of(library.find(current.viewer(), uuid, Rendition.ORIGINAL, null))
                .filter(media -> media.category() != MediaCategory.ATTACHMENT)
                .map(this::json)
                .orElseThrow(Refusal.Missing::new);
    }

    private MediaJson json(Media media) {
        Extent extent = media.extent(Rendition.ORIGINAL);
        return new MediaJson(
                media.uuid().toString(),
                extent.width(),
                extent.height(),
                MediaStatus.of(media),
                pictures.urls(media, null),
                pictures.markdown(media));
    }
}
