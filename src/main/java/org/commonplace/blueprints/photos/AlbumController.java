package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.store.Listing;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.page.Form;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Controller
@Path("/photos/albums")
@ApplicationScoped
public class AlbumController extends KindController<Album, AlbumService.AlbumChange> {
    @Inject
    AlbumService albums;

    @Inject
    PhotoQueryService photos;

    @Inject
    PhotoService photoService;

    /** {@code photosToo} applies the album's visibility to its photos as well. */
    public record AlbumForm(
            String title, String description, String tags, AudienceForm audience, boolean photosToo, String version)
            implements Form {
        AlbumService.AlbumChange toChange() {
            return new AlbumService.AlbumChange(
                    Optional.of(title),
                    Optional.of(description),
                    Optional.of(TagNames.split(tags)),
                    audience.toVisibility(),
                    audience.toGroupIds());
        }
    }

    @GET
    @Public
    @Cached
    public String albums() {
        Listing<Entry> listing =
                entries.list(current.viewer(), service.published(), pager.requested(PhotoController.PAGE_SIZE));
        models.put("listing", listing).put("covers", photos.covers(current.viewer(), listing.items()));
        return "photos/albums.jte";
    }

    @GET
    @Public
    @Cached
    @Path("{id}")
    @PublicWithKey
    public String album(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Album album = withDiscussion(read(id, key));
        models.put("album", album)
                .put(
                        "photos",
                        photos.listInAlbum(current.viewer(), album, pager.stream(PhotoController.PAGE_SIZE * 2)));
        return "photos/album.jte";
    }

    @GET
    @Path("new")
    public String newAlbum() {
        return editor(new AlbumForm("", "", "", startingAudience(), false, ""), Optional.empty());
    }

    @POST
    @Path("new")
    public Response createAlbum(AlbumForm form) {
        return forms.attempt(
                () -> done(msg("The album was created."), albums.create(current.user(), form.toChange())),
                () -> editor(form, Optional.empty()));
    }

    @GET
    @Path("{id}/edit")
    public String editAlbum(@PathParam("id") long id) {
        Album album = readOwn(id);
        Entry entry = album.entry();
        String version = String.valueOf(entry.version());
        return editor(
                new AlbumForm(
                        entry.title(),
                        album.description(),
                        String.join(", ", entry.tags()),
                        AudienceForm.of(entry.audience()),
                        false,
                        version),
                Optional.of(album));
    }

    @POST
    @Path("{id}/edit")
    public Response updateAlbum(@PathParam("id") long id, AlbumForm form) {
        return forms.attempt(
                () -> {
                    Album saved = save(id, form.version(), form.toChange());
                    if (form.photosToo()) {
                        photoService.applyAlbumVisibility(current.user(), saved);
                    }
                    return done(
                            form.photosToo()
                                    ? msg("Saved. The same people can now see the album and its photos.")
                                    : msg("Saved. Who can see its photos has not changed."),
                            saved);
                },
                () -> editor(form, Optional.of(readOwn(id))));
    }

    private String editor(AlbumForm form, Optional<Album> editing) {
        models.put("form", form).put("editing", editing.map(Album::entry));
        return "photos/albumEditor.jte";
    }
}
