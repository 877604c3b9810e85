package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Set;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumChange;
import org.commonplace.blueprints.photos.model.AlbumOrder;
import org.commonplace.blueprints.photos.model.AlbumPhotosService;
import org.commonplace.blueprints.photos.model.AlbumTrashService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.json.Versions;
import org.commonplace.web.kind.JsonKindResource;
import org.commonplace.web.request.QueryParameters;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Path("/v2/albums")
@ApplicationScoped
public class AlbumsResource extends JsonKindResource<Album, AlbumChange, AlbumsResource.AlbumJson> {
    @Inject
    PhotoQueryService photos;

    @Inject
    AlbumPhotosService albumPhotos;

    @Inject
    Pictures pictures;

    @Inject
    QueryParameters query;

    @Inject
    AlbumTrashService albumTrash;

    /** {@code cover_id} is null unless a cover was chosen and the viewer may see it. */
    public record AlbumJson(
            @Inline EntryHead head,
            String description,
            boolean shared,
            AlbumOrder order,
            @Nullable Long coverId,
            String zipUrl)
            implements JsonOutput {}

    public record PhotoStream(
            List<PhotoJson> photos, @Nullable String next) implements JsonOutput {}

    public record Arrangement(List<Long> ids) implements JsonInput {}

    @GET
    @Public
    @Path("{id}/photos")
    @Operation(value = "List an album's photos in the album's order", stream = true)
    public PhotoStream photos(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Viewer viewer = current.viewer();
        Slice<Photo> slice =
                photos.listInAlbum(viewer, service.read(viewer, ref(id, key)), pager.stream(Pager.TIMELINE));
        return new PhotoStream(
                slice.items().stream()
                        .map(photo -> PhotoJson.of(photo, viewer, kinds, pictures))
                        .toList(),
                pager.nextUrl(slice));
    }

    @PUT
    @Path("{id}/order")
    @Operation(value = "Put these photos first, in this order", returns = AlbumJson.class)
    public Response arrange(@PathParam("id") long id, Arrangement arrangement) {
        return ok(albumPhotos.arrange(current.user(), ref(id, null), arrangement.ids()));
    }

    @Override
    @DELETE
    @Path("{id}")
    @Operation(
            value = "Delete an album, and keep its photos, make them private or delete them",
            status = 204,
            query = @Operation.Query(value = "photos", type = AlbumTrashService.OnDeletion.class))
    public void delete(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @HeaderParam(Versions.IF_MATCH) @Nullable String ifMatch) {
        albumTrash.deleteAlbum(
                current.user(),
                ref(id, key),
                Versions.accepted(ifMatch),
                ExternalNames.parse(
                        AlbumTrashService.OnDeletion.class, query.get("photos").orElse("keep"), "photos"));
    }

    /** The covers of a page are checked together. */
    @Override
    protected PagedJson<AlbumJson> page(EntryFilter filter) {
        Listing<Entry> listing = entries.list(current.viewer(), filter, pager.requested(Pager.ENTRIES));
        List<Album> albums = service.all(current.viewer(), listing.items()).toList();
        Set<Long> withCover = photos.withVisibleCover(current.viewer(), albums);
        return pager.json(
                albums.stream()
                        .map(album ->
                                json(album, withCover.contains(album.entry().id()))),
                listing);
    }

    @Override
    protected AlbumJson json(Album album) {
        return json(album, photos.chosenCover(current.viewer(), album).isPresent());
    }

    private AlbumJson json(Album album, boolean showsCover) {
        Entry entry = album.entry();
        return new AlbumJson(
                head(album),
                album.description(),
                album.shared(),
                album.order(),
                showsCover ? album.coverId() : null,
                links.to("photos.zip", entry.id()).query("key", entry.key()).absolute());
    }
}
