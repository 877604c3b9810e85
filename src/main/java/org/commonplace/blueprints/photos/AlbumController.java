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
import org.commonplace.blueprints.photos.model.AlbumChange;
import org.commonplace.blueprints.photos.model.AlbumOrder;
import org.commonplace.blueprints.photos.model.AlbumPreviewService;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.AlbumTrashService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Slice;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.json.Versions;
import org.commonplace.web.kind.KindController;
import org.commonplace.web.page.Form;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Controller
@Path("/photos/albums")
@ApplicationScoped
public class AlbumController extends KindController<Album, AlbumChange> {
    private static final int ALBUMS_PER_PAGE = 36;

    @Inject
    AlbumService albums;

    @Inject
    AlbumTrashService albumTrash;

    @Inject
    AlbumPreviewService previews;

    @Inject
    PhotoQueryService photos;

    @Inject
    SitePolicyService policies;

    /** {@code photosToo} also gives the album's audience to the photos that have a smaller one. */
    public record AlbumForm(
            String title,
            String description,
            String tags,
            AudienceForm audience,
            boolean shared,
            String order,
            boolean photosToo,
            String version)
            implements Form {
        static AlbumForm of(Album album) {
            Entry entry = album.entry();
            return new AlbumForm(
                    entry.title(),
                    album.description(),
                    String.join(", ", entry.tags()),
                    AudienceForm.of(entry.audience()),
                    album.shared(),
                    ExternalNames.of(album.order()),
                    false,
                    String.valueOf(entry.version()));
        }

        AlbumChange toChange() {
            return AlbumChange.of(title, description, TagNames.split(tags), audience, shared)
                    .with(
                            Optional.of(order)
                                    .filter(name -> !name.isEmpty())
                                    .map(name -> ExternalNames.parse(
                                            AlbumOrder.class, name, "order", msg("Choose one of the orders"))),
                            photosToo);
        }
    }

    public record DeletionForm(String photos, String version) implements Form {}

    @GET
    @Public
    @Cached
    public String albums() {
        Listing<Entry> listing = entries.list(current.viewer(), service.published(), pager.requested(ALBUMS_PER_PAGE));
        models.put("listing", listing).put("previews", previews.of(current.viewer(), listing.items()));
        return "photos/albums.jte";
    }

    @GET
    @Public
    @Cached
    @Path("{id}")
    @PublicWithKey
    public String album(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Album album = withDiscussion(read(id, key));
        Slice<Photo> slice = photos.listInAlbum(current.viewer(), album, pager.stream(PhotoController.PAGE_SIZE));
        Optional<Photo> cover = photos.chosenCover(current.viewer(), album)
                .or(() -> slice.items().stream().findFirst());
        models.put("album", album).put("photos", slice).put("cover", cover);
        return "photos/album.jte";
    }

    @GET
    @Path("new")
    public String newAlbum() {
        return editor(
                new AlbumForm("", "", "", startingAudience(), policies.current().isPrivate(), "", false, ""),
                Optional.empty());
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
        return editor(AlbumForm.of(album), Optional.of(album));
    }

    @POST
    @Path("{id}/edit")
    public Response updateAlbum(@PathParam("id") long id, AlbumForm form) {
        return forms.attempt(
                () -> {
                    boolean wasUnlisted = readOwn(id).entry().visibility() == Visibility.UNLISTED;
                    Album saved = albums.updateWithPhotos(
                            current.user(), albums.ref(id, null), Versions.opened(form.version()), form.toChange());
                    return done(
                            saved.shared() && !wasUnlisted && saved.entry().visibility() == Visibility.UNLISTED
                                    ? msg(
                                            "Saved. Others now need the link to open this album, even if they have added photos to it.")
                                    : msg("Saved."),
                            saved);
                },
                () -> editor(form, Optional.of(readOwn(id))));
    }

    @GET
    @Path("{id}/delete")
    public String confirmAlbumDeletion(@PathParam("id") long id) {
        Album album = readOwn(id);
        models.put("album", album).put("count", photos.countInAlbum(current.viewer(), album));
        return "photos/deleteAlbum.jte";
    }

    /** A form that names no choice makes the photos private, because a mistake must end in too few readers. */
    @POST
    @Path("{id}/delete")
    public Response deleteAlbum(@PathParam("id") long id, DeletionForm form) {
        return forms.attempt(
                () -> {
                    AlbumTrashService.OnDeletion choice = form.photos().isEmpty()
                            ? AlbumTrashService.OnDeletion.PRIVATE
                            : ExternalNames.parse(
                                    AlbumTrashService.OnDeletion.class,
                                    form.photos(),
                                    "photos",
                                    msg("Choose what happens to the photos"));
                    albumTrash.deleteAlbum(
                            current.user(), albums.ref(id, null), Versions.opened(form.version()), choice);
                    return done(msg("Moved to the bin."), links.to(".albums"));
                },
                () -> confirmAlbumDeletion(id));
    }

    private String editor(AlbumForm form, Optional<Album> editing) {
        models.put("form", form)
                .put("editing", editing.map(Album::entry))
                .put("savedText", editing.map(Album::description).orElse(""));
        return "photos/albumEditor.jte";
    }
}
