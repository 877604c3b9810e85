package org.commonplace.blueprints.photos;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.PhotoSharingService;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.AcceptsMedia;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Controller
@Path("/photos")
@ApplicationScoped
public class PhotoUploadController extends PageController {
    @Inject
    PhotoSharingService sharing;

    @Inject
    PendingMediaService pending;

    @Inject
    AlbumService albums;

    @Inject
    Kinds kinds;

    @Inject
    SitePolicyService policies;

    @Inject
    RequestLanguage language;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @GET
    @Path("new")
    public String choose(@QueryParam("album") @Nullable Long albumId, @QueryParam("album_key") @Nullable String key) {
        Optional<Entry> album = Optional.ofNullable(albumId)
                .map(id -> albums.read(current.viewer(), albums.ref(id, key)))
                .map(found -> albums.readForAdding(current.user(), found.entry().id(), key)
                        .entry());
        return page(blankForm(album), album);
    }

    /** If one file is rejected, the others are still shared. */
    @POST
    @Path("new")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO})
    public Response upload(UploadForm form) {
        return forms.attempt(
                () -> {
                    PendingMediaService.Collected files =
                            pending.collect(current.user(), form.media(), form.file(), List.of(), MediaCategory.VISUAL);
                    models.put("added", files.media());
                    if (files.media().isEmpty()) {
                        files.rejected().refuseIfAny();
                        throw new Refusal.Invalid("file", msg("Choose at least one picture"));
                    }
                    PhotoSharingService.Shared shared = share(form, files.media());
                    Optional<Entry> album = Optional.of(shared.entry())
                            .filter(entry -> entry.kind().equals(albums.kind()));
                    if (files.rejected().isEmpty()) {
                        // A member's own album needs no key, which is better kept out of the address bar.
                        return done(
                                summary(shared),
                                album.filter(own -> current.viewer().is(own.author()))
                                        .map(own -> links.to(".album", own.id()))
                                        .orElseGet(() -> kinds.link(shared.entry())));
                    }
                    models.put("kept", shared.added()).put("added", List.of());
                    return forms.refused(new Refusal.Invalid(files.rejected()), page(blankForm(album), album));
                },
                () -> page(form, Optional.empty()));
    }

    /** Shares one file, and answers with a link to it. It was released for the page's script, which now uses the uploads blueprint. */
    @POST
    @Path("new/one")
    public String uploadOne(UploadForm form) {
        Media media = pending.store(current.user(), Upload.only(form.file(), "file"), MediaCategory.VISUAL);
        models.put("entry", share(form, List.of(media)).entry());
        return "photos/uploaded.jte";
    }

    private PhotoSharingService.Shared share(UploadForm form, List<Media> files) {
        new Problems()
                .checkLength(
                        form.newAlbum(),
                        limits.titleLength(),
                        "new_album",
                        msg("The album's title cannot be longer than {limit} characters", limits.titleLength()))
                .refuseIfAny();
        boolean makesAlbum = form.makesAlbum(files.size());
        return sharing.share(
                current.user(),
                files,
                form.toChange(makesAlbum),
                Optional.of(form).filter(unused -> makesAlbum).map(typed -> typed.toAlbum(titleFromDates(files))));
    }

    /** Names an album after the months in which its photos were taken. */
    private String titleFromDates(List<Media> files) {
        List<YearMonth> taken = files.stream()
                .flatMap(media -> media.takenAt().stream())
                .map(YearMonth::from)
                .sorted()
                .toList();
        Stream<YearMonth> ends = taken.isEmpty()
                ? Stream.of(YearMonth.now(clock))
                : Stream.of(taken.get(0), taken.get(taken.size() - 1));
        return ends.distinct()
                .map(month -> language.formats().fields("yMMMM", month))
                .collect(joining(" – "));
    }

    private static Message summary(PhotoSharingService.Shared shared) {
        return shared.alreadyThere() == 0
                ? msg("{count, plural, one {# photo added.} other {# photos added.}}", shared.added())
                : msg(
                        "{count, plural, one {# photo added.} other {# photos added.}} {copies, plural, one {# was in the album already.} other {# were in the album already.}}",
                        shared.added(),
                        shared.alreadyThere());
    }

    private UploadForm blankForm(Optional<Entry> album) {
        return UploadForm.blank(
                album.map(entry -> AudienceForm.of(albums.audienceFor(current.user(), entry)))
                        .orElseGet(this::startingAudience),
                album,
                policies.current().isPrivate());
    }

    /** If an album is given, the form is only for adding to it. */
    private String page(UploadForm form, Optional<Entry> album) {
        models.put("form", form)
                .put("album", album)
                .put("albums", album.isPresent() ? List.of() : albums.listOpenTo(current.user()));
        return "photos/upload.jte";
    }
}
