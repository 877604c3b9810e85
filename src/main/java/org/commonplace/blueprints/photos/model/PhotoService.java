package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.text.Texts;

/** Creates and updates photos for both the pages and the API. Text fields are validated before the picture is decoded. */
@ApplicationScoped
public class PhotoService extends AbstractKindService<Photo, PhotoBody, PhotoChange> {
    private static final int MAX_ALT_LENGTH = 2_000;

    @Inject
    MediaIntake intake;

    @Inject
    AlbumService albums;

    @Inject
    PhotoQueryService photoQueries;

    private record Caption(Outline outline, String alt) {
        Revision revision(Media media, Instant publishedAt) {
            return outline.revision(alt, alt + "\n" + media.camera(), publishedAt)
                    .showing(media.uuid());
        }
    }

    public PhotoService() {
        super(mark("photo"), PhotoBody.class, PhotoBody::new);
    }

    @Override
    protected Photo join(Viewer viewer, Entry entry, PhotoBody body) {
        return PhotoBody.join(entry, body);
    }

    /**
     * Creates a photo. If no visibility is given, it gets the visibility of its album.
     *
     * @param newAlbum the title of a new album for the photo, which is created only if the photo is saved
     */
    public Photo create(User author, Upload upload, PhotoChange change, String newAlbum) {
        Problems problems = new Problems()
                .checkLength(
                        newAlbum,
                        limits.titleLength(),
                        "new_album",
                        msg("The album's title cannot be longer than {limit} characters", limits.titleLength()));
        Audience usual = change.albumId()
                .flatMap(id -> id)
                .filter(id -> change.visibility().isEmpty())
                .map(id -> transactions.call(() -> albums.lockOwn(author, id)).audience())
                .map(album -> new Audience(album.visibility(), album.groupIds(), true))
                .orElseGet(() -> entries.blankOutline().audience());
        Caption caption = validate(change, new Caption(new Outline("", List.of(), usual), ""), problems);
        return intake.add(author, upload, Cut.WHOLE, media -> {
            Optional<Long> albumId = Texts.looksEmpty(newAlbum)
                    ? resolveAndLockAlbum(author, change, Optional.empty())
                    : Optional.of(albums.create(
                                    author,
                                    AlbumService.AlbumChange.titled(
                                            newAlbum, caption.outline().audience()))
                            .entry()
                            .id());
            return insert(
                    author,
                    caption.revision(media, clock.instant()),
                    entry -> new Photo(entry, media, caption.alt(), albumId.orElse(null)));
        });
    }

    @Override
    public Photo update(User author, EntryRef ref, LongPredicate basedOn, PhotoChange change) {
        return lockAndUpdate(author, ref, basedOn, before -> {
            Entry entry = before.entry();
            Caption caption = validate(change, new Caption(Outline.of(entry), before.alt()), new Problems());
            Optional<Long> albumId = resolveAndLockAlbum(author, change, Optional.ofNullable(before.albumId()));
            entries.revise(entry, caption.revision(before.media(), entry.date()));
            return new Photo(entry, before.media(), caption.alt(), albumId.orElse(null));
        });
    }

    /** Applies the visibility of one of the author's albums to every photo in it. */
    public void applyAlbumVisibility(User author, Album album) {
        PhotoChange change = PhotoChange.ofAudience(album.entry().audience());
        transactions.run(() -> photoQueries.selectInAlbum(Viewer.of(author), album).values("id", Long.class).stream()
                .sorted()
                .forEach(id -> update(author, ref(id, null), version -> true, change)));
    }

    private Optional<Long> resolveAndLockAlbum(User author, PhotoChange change, Optional<Long> before) {
        Optional<Long> after = change.albumId().orElse(before);
        after.filter(id -> !after.equals(before)).ifPresent(id -> albums.lockOwn(author, id));
        return after;
    }

    private Caption validate(PhotoChange change, Caption before, Problems problems) {
        Outline outline = before.outline().with(change.outline(), limits, problems);
        String alt = Texts.oneLine(change.alt().orElse(before.alt()));
        problems.checkLength(
                        alt,
                        MAX_ALT_LENGTH,
                        "alt",
                        msg("The description cannot be longer than {limit} characters", MAX_ALT_LENGTH))
                .refuseIfAny();
        return new Caption(outline, alt);
    }
}
