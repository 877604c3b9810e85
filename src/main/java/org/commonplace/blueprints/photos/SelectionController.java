package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.photos.model.Album;
import org.commonplace.blueprints.photos.model.AlbumChange;
import org.commonplace.blueprints.photos.model.AlbumPhotosService;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoBatch;
import org.commonplace.blueprints.photos.model.PhotoBatchService;
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.page.ReturnPath;

/** Changes the photos that are ticked in a grid. The first request asks what the action needs to know, and the second carries it out. */
@PhotosBinding
@Controller
@Path("/photos/selection")
@ApplicationScoped
public class SelectionController extends PageController {
    @Inject
    PhotoBatchService batches;

    @Inject
    PhotoQueryService photos;

    @Inject
    AlbumService albums;

    @Inject
    AlbumPhotosService albumPhotos;

    @Inject
    Kinds kinds;

    @Inject
    ReturnPath returnPath;

    /** {@code COVER} and {@code FIRST} need no question. */
    public enum Action {
        DELETE,
        TAG,
        MOVE,
        AUDIENCE,
        COVER,
        FIRST
    }

    /**
     * The fields of both requests.
     *
     * @param ids each value may hold several ids with commas between them
     * @param from the album in whose grid the photos were selected, if any
     * @param next the page to return to
     */
    public record SelectionForm(
            List<String> ids,
            String action,
            String from,
            String next,
            String tags,
            AudienceForm audience,
            String albumId,
            String newAlbum,
            boolean sameAudience)
            implements Form {
        public List<Long> photoIds() {
            return ids.stream()
                    .flatMap(value -> Stream.of(value.split(",", -1)))
                    .flatMap(id -> Texts.number(id).stream())
                    .distinct()
                    .toList();
        }

        Action toAction() {
            return ExternalNames.parse(Action.class, action, "action", msg("Choose what to do with the photos"));
        }
    }

    @POST
    public Response askAboutSelection(SelectionForm form) {
        if (form.photoIds().isEmpty()) {
            return done(msg("Select at least one photo first."), returnPath.redirectTo(form.next()));
        }
        Action action = form.toAction();
        if (action == Action.COVER || action == Action.FIRST) {
            return apply(action, form);
        }
        return Response.ok(question(form, true)).build();
    }

    @POST
    @Path("apply")
    public Response applyToSelection(SelectionForm form) {
        return forms.attempt(() -> apply(form.toAction(), form), () -> question(form, false));
    }

    private Response apply(Action action, SelectionForm form) {
        User user = current.user();
        List<Long> ids = PhotoBatchService.checkSize(form.photoIds());
        PhotoBatch batch = PhotoBatch.of(ids);
        return switch (action) {
            case DELETE ->
                done(
                        msg(
                                "{count, plural, one {# photo deleted.} other {# photos deleted.}}",
                                batches.apply(user, batch.deleting())),
                        returnPath.redirectTo(form.next()));
            case TAG -> changed(batches.apply(user, batch.adding(TagNames.split(form.tags()))), form);
            case AUDIENCE -> changed(batches.apply(user, batch.addressedTo(form.audience())), form);
            case MOVE -> move(batch, form);
            case COVER ->
                done(
                        msg("The cover is changed."),
                        kinds.link(albums.update(user, source(form), version -> true, AlbumChange.ofCover(ids.get(0)))
                                .entry()));
            case FIRST ->
                done(
                        msg("The order is changed."),
                        kinds.link(albumPhotos.arrange(user, source(form), ids).entry()));
        };
    }

    private Response move(PhotoBatch batch, SelectionForm form) {
        Optional<Long> albumId = PhotoChange.parseAlbumId(form.albumId());
        if (Texts.looksEmpty(form.newAlbum()) && albumId.isEmpty()) {
            return changed(batches.apply(current.user(), batch.movedTo(Optional.empty())), form);
        }
        Album album = Texts.looksEmpty(form.newAlbum())
                ? batches.move(current.user(), batch.ids(), albumId.get(), form.sameAudience())
                : batches.moveToNewAlbum(current.user(), batch.ids(), form.newAlbum());
        return done(
                msg(
                        "{count, plural, one {# photo added.} other {# photos added.}}",
                        batch.ids().size()),
                kinds.link(album.entry()));
    }

    private Response changed(int count, SelectionForm form) {
        return done(
                msg("{count, plural, one {# photo changed.} other {# photos changed.}}", count),
                returnPath.redirectTo(form.next()));
    }

    private EntryRef source(SelectionForm form) {
        return albums.ref(PhotoChange.parseAlbumId(form.from()).orElseThrow(Refusal.Missing::new), null);
    }

    /** The audience field starts with the readers that all the photos have in common. */
    private String question(SelectionForm form, boolean isFirstTime) {
        List<Photo> selected = photos.visiblePhotos(current.viewer(), PhotoBatchService.checkSize(form.photoIds()));
        Action action = form.toAction();
        Audience common = selected.stream()
                .map(photo -> photo.entry().audience())
                .reduce(Audience::intersect)
                .orElse(Audience.of(Visibility.PRIVATE));
        models.put("form", form)
                .put("action", action)
                .put("photos", selected)
                .put(
                        "audience",
                        isFirstTime ? AudienceForm.of(albums.withinGroupsOf(current.user(), common)) : form.audience())
                .put("albums", action == Action.MOVE ? albums.listOpenTo(current.user()) : List.of())
                .put("back", returnPath.redirectTo(form.next()).getHeaderString(HttpHeaders.LOCATION));
        return "photos/selection.jte";
    }
}
