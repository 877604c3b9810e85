package org.commonplace.blueprints.photos.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Batches;
import org.commonplace.web.audience.AudienceForm;

/** Applies one change to many photos, either to all of them or to none. */
@ApplicationScoped
@Transactional
public class PhotoBatchService {
    public static final int MAX_PHOTOS = 1_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    PhotoService photos;

    @Inject
    PhotoQueryService photoQueries;

    @Inject
    AlbumService albums;

    @Inject
    AlbumPhotosService albumPhotos;

    public static List<Long> checkSize(List<Long> ids) {
        new Problems()
                .check(!ids.isEmpty(), "ids", msg("Select at least one photo"))
                .check(ids.size() <= MAX_PHOTOS, "ids", msg("Select at most {limit} photos at a time", MAX_PHOTOS))
                .refuseIfAny();
        return ids;
    }

    /** Returns the number of photos. An album's author may narrow other members' photos in it, or take them out. */
    public int apply(User user, PhotoBatch batch) {
        List<Long> ids = checkSize(batch.ids()).stream().distinct().sorted().toList();
        boolean deletes = batch.delete().orElse(false);
        if (deletes == batch.edits()) {
            throw new Refusal.Malformed(
                    msg("Send either delete: true, or at least one of visibility, add_tags and album_id"));
        }
        batch.albumId()
                .flatMap(id -> id)
                .ifPresent(id -> albums.lockForAdding(user, id, batch.albumKey().orElse(null)));
        for (long id : ids) {
            Batches.detachAll(em);
            if (deletes) {
                entries.delete(user, photos.ref(id, null), version -> true);
            } else {
                edit(user, photos.lock(id).orElseThrow(Refusal.Missing::new), batch);
            }
        }
        return ids.size();
    }

    /** Moves the photos into an album. They get its audience if that is wanted, and otherwise only lose the readers that it does not have. */
    public Album move(User user, List<Long> ids, long albumId, boolean withAudience) {
        Album album = albums.lockForAdding(user, albumId, null);
        Audience ofAlbum = albums.audienceFor(user, album.entry());
        for (long id : checkSize(ids).stream().sorted().toList()) {
            Audience own =
                    photos.lock(id).orElseThrow(Refusal.Missing::new).entry().audience();
            PhotoBatch batch = PhotoBatch.of(List.of(id)).movedTo(Optional.of(albumId));
            apply(user, batch.addressedTo(AudienceForm.of(withAudience ? ofAlbum : own.intersect(ofAlbum))));
        }
        return album;
    }

    /** The new album is for those who can see every one of the photos, which keep their audiences. */
    public Album moveToNewAlbum(User user, List<Long> ids, String title) {
        Audience common = photoQueries.visibleEntries(Viewer.of(user), checkSize(ids)).stream()
                .map(Entry::audience)
                .reduce(Audience::intersect)
                .orElseThrow(Refusal.Missing::new);
        Album album = albums.create(
                user,
                AlbumChange.of(title, "", List.of(), AudienceForm.of(albums.withinGroupsOf(user, common)), false));
        apply(user, PhotoBatch.of(ids).movedTo(Optional.of(album.entry().id())));
        return album;
    }

    private void edit(User user, Photo photo, PhotoBatch batch) {
        Entry entry = photo.entry();
        Optional<Entry> ownAlbum = entry.collectionId()
                .map(id -> em.find(Entry.class, id))
                .filter(album -> album.author().id() == user.id());
        if (entry.author().id() != user.id() && ownAlbum.isPresent()) {
            photoQueries.requireVisibleIn(ownAlbum.get(), entry);
            editContributed(photo, ownAlbum.get(), batch);
            return;
        }
        Optional<List<String>> tags = batch.addTags()
                .map(more -> Stream.concat(entry.tags().stream(), more.stream()).toList());
        photos.update(
                user,
                photos.ref(entry.id(), null),
                version -> true,
                new PhotoChange(
                        Optional.empty(),
                        Optional.empty(),
                        tags,
                        batch.visibility(),
                        batch.groupIds(),
                        batch.albumId(),
                        batch.albumKey()));
    }

    private void editContributed(Photo photo, Entry album, PhotoBatch batch) {
        if (batch.addTags().isPresent() || batch.albumId().flatMap(id -> id).isPresent()) {
            throw onlyNarrowOrRemove();
        }
        if (batch.changesAudience()) {
            Problems problems = new Problems();
            Audience wanted = photo.entry().audience().with(batch.visibility(), batch.groupIds(), problems);
            problems.refuseIfAny();
            if (!photo.ceiling().includes(wanted)
                    || (wanted.visibility() == Visibility.UNLISTED && album.key() == null)) {
                throw onlyNarrowOrRemove();
            }
            albumPhotos.limit(photo, album, wanted, photo.ceiling());
        }
        if (batch.albumId().isPresent()) {
            photos.removeFromAlbum(photo);
        }
    }

    private static Refusal onlyNarrowOrRemove() {
        return new Refusal.Denied(
                msg("You can only show another member's photo to fewer people, or take it out of your album"));
    }
}
