package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Listing;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Public
@Cached
@Controller
@Path("/photos")
@ApplicationScoped
public class PhotoController extends KindController<Photo, PhotoChange> {
    /** This size fills the last row of a grid with either three or four columns. */
    static final int PAGE_SIZE = 36;

    @Inject
    PhotoQueryService photoQueries;

    @Inject
    AlbumService albums;

    @GET
    public String index() {
        Listing<Entry> listing = entries.list(current.viewer(), service.published(), pager.requested(PAGE_SIZE));
        models.put("listing", listing)
                .put("photos", service.all(current.viewer(), listing.items()).toList());
        return "photos/index.jte";
    }

    /** "Previous" and "next" follow the album if the photo was opened from there, and the list of all photos otherwise. */
    @GET
    @Path("{id}")
    @PublicWithKey
    public String photo(
            @PathParam("id") long id,
            @QueryParam("key") @Nullable String key,
            @QueryParam("album") @Nullable String fromAlbum,
            @QueryParam("album_key") @Nullable String albumKey) {
        Viewer viewer = current.viewer();
        Photo photo = withDiscussion(read(id, key));
        Optional<Album> album = albums.albumOf(viewer, photo, albumKey);
        Optional<Album> browsed = album.filter(found -> fromAlbum != null);
        models.put("photo", photo)
                .put("album", album)
                .put("browsed", browsed)
                .put(
                        "neighbours",
                        browsed.map(found -> photoQueries.neighboursInAlbum(viewer, photo, found))
                                .orElseGet(() -> photoQueries.neighboursInStream(viewer, photo)));
        return "photos/photo.jte";
    }
}
