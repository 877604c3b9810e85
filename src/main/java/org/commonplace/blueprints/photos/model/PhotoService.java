package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.collection.CollectionService;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaIntake;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Creates and updates photos for both the pages and the API. Text fields are validated before the picture is decoded. */
@ApplicationScoped
public class PhotoService extends AbstractKindService<Photo, PhotoBody, PhotoChange> {
    static final int MAX_ALT_LENGTH = 2_000;

    @Inject
    MediaIntake intake;

    @Inject
    AlbumService albums;

    @Inject
    CollectionService collections;

    record Caption(Outline outline, String alt) {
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

    /** Stores a picture or a video and publishes it. If no visibility is given, it gets the audience of its album. */
    public Photo create(User author, Upload upload, PhotoChange change) {
        captionOfNew(
                author,
                change,
                change.albumId()
                        .flatMap(id -> id)
                        .map(id -> albums.readForAdding(
                                        author, id, change.albumKey().orElse(null))
                                .entry()));
        return intake.addAny(author, upload, MediaCategory.VISUAL, media -> publish(author, media, change));
    }

    /** Publishes one of the author's media files, in the caller's transaction. The album's audience is read under its lock. */
    Photo publish(User author, Media media, PhotoChange change) {
        Optional<Entry> album = change.albumId()
                .flatMap(id -> id)
                .map(id -> albums.lockForAdding(author, id, change.albumKey().orElse(null))
                        .entry());
        Caption caption = captionOfNew(author, change, album);
        Instant now = clock.instant();
        Entry entry = entries.createIn(album.map(Entry::id).orElse(null), author, kind(), caption.revision(media, now));
        LocalDateTime datedAt = media.takenAt()
                .map(OffsetDateTime::toLocalDateTime)
                .orElseGet(() -> LocalDateTime.ofInstant(now, author.timeZone().orElse(ZoneOffset.UTC)));
        Photo photo = new Photo(
                entry,
                media,
                caption.alt(),
                datedAt,
                album.map(locked -> addTo(locked, entry)).orElse(Photo.Placement.NONE));
        em.persist(new PhotoBody(photo));
        return photo;
    }

    @Override
    public Photo update(User author, EntryRef ref, LongPredicate basedOn, PhotoChange change) {
        return lockAndUpdate(author, ref, basedOn, before -> {
            Entry entry = before.entry();
            Caption caption = validate(change, new Caption(Outline.of(entry), before.alt()));
            boolean sameReaders = caption.outline().audience().hasSameReaders(entry.audience());
            Optional<Long> albumId = change.albumId().orElse(Optional.ofNullable(before.albumId()));
            boolean moves = !albumId.equals(Optional.ofNullable(before.albumId()));
            Optional<Entry> target = albumId.filter(id -> moves)
                    .map(id -> albums.lockForAdding(
                                    author, id, change.albumKey().orElse(null))
                            .entry());
            entries.revise(entry, caption.revision(before.media(), entry.date()));
            if (!moves && !sameReaders) {
                albumId.map(id -> em.find(Entry.class, id)).ifPresent(album -> checkUnlisted(entry, album));
            }
            // An audience that the author names replaces the one that they agreed to before, even if the album had
            // already narrowed the photo to it.
            Audience chosen = sameReaders && before.placement().ceiling() != null ? entry.audience() : null;
            Photo.Placement kept =
                    caption.outline().audience().chosen() ? before.placement().withCeiling(chosen) : before.placement();
            return new Photo(
                    entry,
                    before.media(),
                    caption.alt(),
                    before.datedAt(),
                    moves ? target.map(album -> addTo(album, entry)).orElseGet(() -> takeOut(entry)) : kept);
        });
    }

    /** Locks any member's photo, without checking rights. */
    Optional<Photo> lock(long id) {
        return entries.lock(id)
                .flatMap(entry ->
                        Optional.ofNullable(em.find(PhotoBody.class, id)).map(body -> PhotoBody.join(entry, body)));
    }

    /** Changes the audience of a locked photo on behalf of its album. That does not count as a choice of its author's. */
    void readdress(Photo photo, Audience audience, @Nullable Audience ceiling) {
        Entry entry = photo.entry();
        if (!audience.hasSameReaders(entry.audience())) {
            Outline outline = new Outline(
                    entry.title(), entry.tags(), new Audience(audience.visibility(), audience.groupIds(), false));
            entries.revise(entry, new Caption(outline, photo.alt()).revision(photo.media(), entry.date()));
        }
        em.merge(new PhotoBody(new Photo(
                entry,
                photo.media(),
                photo.alt(),
                photo.datedAt(),
                photo.placement().withCeiling(ceiling))));
    }

    /** Takes a locked photo out of its album on behalf of the album. It keeps its present audience. */
    void removeFromAlbum(Photo photo) {
        update(
                photo.entry().author(),
                ref(photo.entry().id(), null),
                version -> true,
                new PhotoChange(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(Optional.empty()),
                        Optional.empty()));
    }

    private Photo.Placement addTo(Entry album, Entry photo) {
        checkUnlisted(photo, album);
        collections.add(photo, album);
        return new Photo.Placement(album.id(), clock.millis(), null);
    }

    private Photo.Placement takeOut(Entry photo) {
        collections.remove(photo);
        return Photo.Placement.NONE;
    }

    /** An unlisted album's link opens its unlisted photos, so the album's author could otherwise reveal this one by making the album unlisted. */
    private static void checkUnlisted(Entry photo, Entry album) {
        if (photo.key() != null
                && album.key() == null
                && photo.author().id() != album.author().id()) {
            throw new Refusal.Invalid(
                    "visibility", msg("In another member's album, a photo can be unlisted only if the album is"));
        }
    }

    private Caption captionOfNew(User author, PhotoChange change, Optional<Entry> album) {
        Audience usual = album.filter(found -> change.visibility().isEmpty())
                .map(found -> albums.audienceFor(author, found))
                .map(audience -> new Audience(audience.visibility(), audience.groupIds(), true))
                .orElseGet(() -> entries.blankOutline().audience());
        return validate(change, new Caption(new Outline("", List.of(), usual), ""));
    }

    private Caption validate(PhotoChange change, Caption before) {
        Problems problems = new Problems();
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
