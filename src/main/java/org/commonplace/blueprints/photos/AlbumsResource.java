package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryHead;
import org.commonplace.web.file.Pictures;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.kind.JsonKindResource;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Path("/v2/albums")
@ApplicationScoped
public class AlbumsResource extends JsonKindResource<Album, AlbumService.AlbumChange, AlbumsResource.AlbumJson> {
    @Inject
    PhotoQueryService photos;

    @Inject
    Pictures pictures;

    public record AlbumJson(@Inline EntryHead head, String description) implements JsonOutput {}

    public record PhotoStream(
            List<PhotoJson> photos, @Nullable String next) implements JsonOutput {}

    @GET
    @Public
    @Path("{id}/photos")
    @Operation(value = "List an album's photos in the order in which they were taken", stream = true)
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

    @Override
    protected AlbumJson json(Album album) {
        return new AlbumJson(head(album), album.description());
    }
}
