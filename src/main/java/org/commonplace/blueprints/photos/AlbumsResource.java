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
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.Versions;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Path("/v2/albums")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class AlbumsResource extends EntryResource<Album, AlbumsResource.AlbumJson> {
    @Inject
    AlbumService albums;

    @Inject
    PhotoQueryService photos;

    @Inject
    Pictures pictures;

    public record AlbumJson(@Inline EntryHead head, String description) implements JsonOutput {}

    public record AlbumPage(
            Stream<AlbumJson> albums,
            long total,
            long pages,
            long currentPage,
            @Nullable String next) implements JsonOutput {}

    public record PhotoStream(
            List<PhotoJson> photos, @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Operation(value = "List albums, newest first", paged = true)
    public AlbumPage list() {
        return page(Album.PUBLISHED, albums::all, AlbumPage::new);
    }

    @POST
    @Operation(value = "Make an album", status = 201, returns = AlbumJson.class)
    public Response create(AlbumService.AlbumChange change) {
        Album album = albums.create(current.user(), change);
        return created(album, links.to(".read", album.entry().id()));
    }

    @GET
    @Public
    @Path("{id}")
    @Operation(value = "Read an album; an unlisted one needs its key", returns = AlbumJson.class)
    public Response read(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return ok(albums.read(current.viewer(), ref(id, key)));
    }

    @GET
    @Public
    @Path("{id}/photos")
    @Operation(value = "List an album's photos in the order in which they were taken", stream = true)
    public PhotoStream photos(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Viewer viewer = current.viewer();
        Slice<Photo> slice =
                photos.listInAlbum(viewer, albums.read(viewer, ref(id, key)), pager.stream(Pager.TIMELINE));
        return new PhotoStream(
                slice.items().stream()
                        .map(photo -> PhotoJson.of(photo, viewer, kinds, pictures))
                        .toList(),
                pager.nextUrl(slice));
    }

    @PUT
    @Path("{id}")
    @Operation(value = "Change the fields that are sent", returns = AlbumJson.class)
    public Response update(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch,
            AlbumService.AlbumChange change) {
        return ok(albums.update(current.user(), ref(id, key), Versions.accepted(ifMatch), change));
    }

    @Override
    protected EntryRef ref(long id, @Nullable String key) {
        return Album.ref(id, key);
    }

    @Override
    protected AlbumJson json(Album album) {
        return new AlbumJson(head(album), album.description());
    }
}
