package org.commonplace.blueprints.photos.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.LongPredicate;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Select;
import org.commonplace.core.trash.TrashService;

/** Takes the photos out of an album that is moved to the bin, and puts them back when it is restored. */
@ApplicationScoped
@Transactional
public class AlbumTrashService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    TrashService trash;

    @Inject
    AlbumService albums;

    @Inject
    AlbumPhotosService albumPhotos;

    @Inject
    PhotoService photos;

    /** What happens to the photos of an album that is deleted. Other members' photos are never deleted, but made private instead. */
    public enum OnDeletion {
        KEEP,
        PRIVATE,
        DELETE
    }

    /** An admin who deletes another member's album can only leave its photos as they are. */
    public void deleteAlbum(User user, EntryRef ref, LongPredicate basedOn, OnDeletion choice) {
        if (choice == OnDeletion.KEEP) {
            entries.delete(user, ref, basedOn);
            return;
        }
        Entry album = entries.lockOwn(user, ref, basedOn);
        entries.delete(user, ref, basedOn);
        forEachFormerPhoto(album, (photo, former) -> {
            boolean deletes = choice == OnDeletion.DELETE
                    && !AlbumPhotosService.isContributed(photo, album)
                    && !photo.entry().isInTrash();
            if (deletes) {
                entries.delete(user, photos.ref(photo.entry().id(), null), version -> true);
            } else {
                photos.readdress(photo, Audience.of(Visibility.PRIVATE), null);
            }
            former.recordOutcome(photo.entry(), deletes);
        });
    }

    void onEntryTrashed(@Observes EntrySignals.EntryTrashed trashed) {
        Entry album = trashed.entry();
        if (album.kind().equals(albums.kind())) {
            albumPhotos.forEachPhoto(album, photo -> {
                em.merge(new FormerPlacement(photo, album));
                place(photo, Photo.Placement.NONE);
            });
        }
    }

    void onEntryRestored(@Observes EntrySignals.EntryRestored restored) {
        Entry entry = restored.entry();
        if (entry.kind().equals(photos.kind())) {
            Optional.ofNullable(em.find(FormerPlacement.class, entry.id()))
                    .ifPresent(FormerPlacement::recordRestoration);
        } else if (entry.kind().equals(albums.kind())) {
            forEachFormerPhoto(entry, (photo, former) -> {
                em.remove(former);
                if (photo.albumId() == null) {
                    putBack(photo, former, entry);
                }
            });
        }
    }

    private void putBack(Photo photo, FormerPlacement former, Entry album) {
        Entry entry = photo.entry();
        if (former.isUnchanged(entry)) {
            entry.setCollectionId(
                    album.id()); // Otherwise a photo that regains its readers would be announced by itself.
            if (!former.audience().hasSameReaders(entry.audience())) {
                photos.readdress(photo, albums.withinGroupsOf(entry.author(), former.audience()), null);
            }
            place(photo, former.placement());
        } else if (entry.key() == null && album.audience().includes(entry.audience())) {
            // Its author has edited it meanwhile, so it keeps its audience, and returns only if that is no wider than
            // the album's.
            place(photo, former.placement().withCeiling(entry.audience()));
        }
        if (former.wasTrashedWithAlbum() && entry.isInTrash()) {
            trash.restore(entry);
        }
    }

    private void place(Photo photo, Photo.Placement placement) {
        photo.entry().setCollectionId(placement.albumId());
        em.merge(new PhotoBody(new Photo(photo.entry(), photo.media(), photo.alt(), photo.datedAt(), placement)));
    }

    private void forEachFormerPhoto(Entry album, BiConsumer<Photo, FormerPlacement> action) {
        List<Long> ids = new Select<>(em, FormerPlacement.class)
                .where("e.albumId = :album", Map.of("album", album.id()))
                .values("id", Long.class);
        for (long id : ids.stream().sorted().toList()) {
            Batches.detachAll(em);
            photos.lock(id).ifPresent(photo -> action.accept(photo, em.find(FormerPlacement.class, id)));
        }
    }
}
