package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.media.DuplicateFinder;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaUseService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Publishes files that were uploaded together, in one transaction, so that readers get one card and one notification. */
@ApplicationScoped
public class PhotoSharingService {
    @PersistenceContext
    EntityManager em;

    @Inject
    PhotoService photos;

    @Inject
    AlbumService albums;

    @Inject
    DuplicateFinder duplicates;

    @Inject
    MediaUseService uses;

    @Inject
    TransactionRunner transactions;

    /** {@code entry} is the album, or the only photo if there is no album. */
    public record Shared(Entry entry, int added, int alreadyThere) {}

    /** Publishes the files as photos, in a new album if one is given. In an album, a photo is for no more readers than the album is. */
    public Shared share(User author, List<Media> files, PhotoChange change, Optional<AlbumChange> newAlbum) {
        return transactions.call(() -> {
            Optional<Entry> album = newAlbum.map(made -> albums.create(author, made))
                    .or(() -> change.albumId()
                            .flatMap(id -> id)
                            .map(id -> albums.lockForAdding(
                                    author, id, change.albumKey().orElse(null))))
                    .map(Album::entry);
            PhotoChange each = album.map(found ->
                            newAlbum.isPresent() ? change.following(found.id()) : withinAlbum(author, change, found))
                    .orElse(change);
            List<Entry> added = new ArrayList<>();
            for (Media media : files) {
                Batches.detachAll(em);
                if (!uses.touchAndLock(media.id())) {
                    throw new Refusal.Invalid(
                            "file", msg("A file that you uploaded has expired or been deleted. Choose it again"));
                }
                if (album.isEmpty()
                        || findCopy(duplicates.copiesOf(author, media), album.map(Entry::id))
                                .isEmpty()) {
                    added.add(photos.publish(author, em.find(Media.class, media.id()), each)
                            .entry());
                }
            }
            return new Shared(album.orElseGet(() -> added.get(0)), added.size(), files.size() - added.size());
        });
    }

    /** Returns the member's photo of the same file. If the change names an album, only a photo in that album counts. */
    public Optional<Photo> findDuplicate(User author, Upload upload, PhotoChange change) {
        return findCopy(
                        duplicates.find(author, upload, MediaCategory.VISUAL),
                        change.albumId().flatMap(id -> id))
                .map(id -> photos.readOwn(author, photos.ref(id, null)));
    }

    private Optional<Long> findCopy(List<Media> copies, Optional<Long> albumId) {
        Select<PhotoBody> same = new Select<>(em, PhotoBody.class)
                .where(
                        "e.media.id in :media and exists (select x.id from Entry x where x.id = e.id and x.deletedAt is null)",
                        Map.of("media", copies.stream().map(Media::id).toList()));
        albumId.ifPresent(id -> same.where("e.albumId = :album", Map.of("album", id)));
        return copies.isEmpty()
                ? Optional.empty()
                : same.values("id", Long.class).stream().sorted().findFirst();
    }

    private PhotoChange withinAlbum(User author, PhotoChange change, Entry album) {
        Audience allowed = albums.audienceFor(author, album);
        Optional<Audience> chosen = change.visibility()
                .map(visibility -> new Audience(visibility, change.groupIds().orElse(List.of()), true));
        if (chosen.isEmpty() || chosen.get().includes(allowed)) {
            return change.following(album.id());
        }
        if (!allowed.includes(chosen.get())) {
            throw new Refusal.Invalid(
                    "visibility",
                    msg("The album is for other people. Choose the same audience as it has, or fewer people"));
        }
        return change;
    }
}
