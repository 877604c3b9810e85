package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.media.Upload;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.kind.KindResource;

@PhotosBinding
@Path("/v2/photos")
@ApplicationScoped
public class PhotosResource extends KindResource<Photo, PhotoChange, PhotoJson> {
    @Inject
    PhotoService photoService;

    @Inject
    Pictures pictures;

    /** {@code tags} and {@code groupIds} are comma-separated lists. */
    public record PhotoUpload(
            List<Upload> file,
            String title,
            String alt,
            String tags,
            String visibility,
            String groupIds,
            String albumId)
            implements UploadInput {}

    @POST
    @Operation(value = "Upload a photo", status = 201, returns = PhotoJson.class)
    public Response create(PhotoUpload input) {
        Photo photo = photoService.create(
                current.user(),
                Upload.only(input.file(), "file"),
                PhotoChange.fromFields(
                        input.title(),
                        input.alt(),
                        input.tags(),
                        new AudienceForm(input.visibility(), List.of(input.groupIds())),
                        input.albumId()),
                "");
        return created(photo);
    }

    @Override
    protected PhotoJson json(Photo photo) {
        return PhotoJson.of(photo, current.viewer(), kinds, pictures);
    }
}
