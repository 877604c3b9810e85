package org.commonplace.blueprints.photos;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.stream.Stream;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.media.Upload;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Path("/v2/photos")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class PhotosResource extends EntryResource<Photo, PhotoJson> {
    @Inject
    PhotoQueryService photoQueries;

    @Inject
    PhotoService photoService;

    @Inject
    Pictures pictures;

    /** {@code tags} is a comma-separated list. */
    public record PhotoUpload(
            List<Upload> file, String title, String alt, String tags, String visibility, String albumId)
            implements UploadInput {}

    public record PhotoPage(
            Stream<PhotoJson> photos,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List photos, newest first", paged = true)
    public PhotoPage list() {
        return page(Photo.PUBLISHED, photoQueries::all, PhotoPage::new);
    }

    @POST
    @Operation(value = "Upload a photo", status = 201, returns = PhotoJson.class)
    public Response create(PhotoUpload input) {
        Photo photo = photoService.create(
                current.user(),
                Upload.only(input.file(), "file"),
                PhotoChange.fromFields(input.title(), input.alt(), input.tags(), input.visibility(), input.albumId()),
                "");
        return created(photo, links.to(".read", photo.entry().id()));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read a photo; an unlisted one needs its key", returns = PhotoJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(photoQueries.read(current.viewer(), ref(id, key)));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = PhotoJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            PhotoChange change) {
        return ok(photoService.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Photo.ref(id, key);
    }

    @Override
    protected PhotoJson json(Photo photo) {
        return PhotoJson.of(photo, current.viewer(), kinds, pictures);
    }
}
