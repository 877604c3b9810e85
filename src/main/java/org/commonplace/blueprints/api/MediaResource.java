package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.text.Texts;
import org.commonplace.web.ApiResource;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;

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

    public record PictureUpload(List<Upload> file) implements UploadInput {}

    public record MediaJson(String uuid, int width, int height, Pictures.Urls urls, String markdown)
            implements JsonOutput {}

    @POST
    @Operation(value = "Upload a picture to show in a post or a note", status = 201, returns = MediaJson.class)
    public Response uploadMedia(PictureUpload input) {
        Media media = intake.add(current.user(), Upload.only(input.file(), "file"));
        return links.to(".media", media.uuid()).created(json(media)).build();
    }

    @GET
    @Path("{uuid}")
    @Operation("Read a picture of your own")
    public MediaJson media(@PathParam("uuid") String name) {
        UUID uuid = Texts.uuid(name).orElseThrow(Refusal.Missing::new);
        return json(library.find(current.viewer(), uuid, Rendition.ORIGINAL, null));
    }

    private MediaJson json(Media media) {
        Extent extent = media.extent(Rendition.ORIGINAL);
        return new MediaJson(
                media.uuid().toString(),
                extent.width(),
                extent.height(),
                pictures.urls(media, null),
                pictures.markdown(media));
    }
}
