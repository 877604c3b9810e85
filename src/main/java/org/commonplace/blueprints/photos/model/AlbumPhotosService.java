package org.commonplace.blueprints.photos.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Changes all photos of an album together, in one transaction. It locks the album first, and then the photos by ascending id. */
@ApplicationScoped
@Transactional
public class AlbumPhotosService {
    private static final Audience PRIVATE = Audience.of(Visibility.PRIVATE);

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    AlbumService albums;

    @Inject
    PhotoService photos;

    @Inject
    PhotoQueryService photoQueries;

    /** Puts these photos first, in this order. The others keep their order, and the album's order becomes {@code CUSTOM}. */
    public Album arrange(User author, EntryRef ref, List<Long> first) {
        entries.lockOwn(author, ref, version -> true);
        Album album = albums.readOwn(author, ref);
        photoQueries.requireInAlbum(album, PhotoBatchService.checkSize(first), "ids");
        List<Long> order = Stream.concat(first.stream(), photoQueries.allIdsInOrder(album).stream())
                .distinct()
                .toList();
        Batches.execute(
                em,
                "update photos set place = ? where id = ?",
                IntStream.range(0, order.size())
                        .mapToObj(place -> List.of((long) place, order.get(place)))
                        .toList());
        return albums.update(
                author, ref, version -> true, AlbumChange.ofLayout(Optional.of(AlbumOrder.CUSTOM), Optional.empty()));
    }

    void giveAudienceToAll(Entry album) {
        forEachPhoto(
                album,
                photo -> limit(photo, album, album.audience(), isContributed(photo, album) ? photo.ceiling() : null));
    }

    /** A photo that was for fewer readers than its album is never shown to more than it was, however often the album changes. */
    void followAudience(Entry album, Audience before) {
        forEachPhoto(album, photo -> {
            Audience current = photo.entry().audience();
            boolean isLimited =
                    isContributed(photo, album) || photo.placement().ceiling() != null || !current.includes(before);
            Audience ceiling = isLimited ? photo.ceiling() : null;
            // The album's author may have narrowed a contributed photo further than the album did.
            boolean wasNarrowed = !current.includes(allowed(photo, album, before, ceiling));
            limit(photo, album, wasNarrowed ? current.intersect(album.audience()) : album.audience(), ceiling);
        });
    }

    /** A photo in the bin never gains readers, because its author did not have it in mind. */
    void limit(Photo photo, Entry album, Audience wanted, @Nullable Audience ceiling) {
        Audience next = allowed(photo, album, wanted, ceiling);
        photos.readdress(
                photo, photo.entry().isInTrash() ? next.intersect(photo.entry().audience()) : next, ceiling);
    }

    /**
     * Returns as much of the audience as the ceiling allows, without the groups that the photo's author can no longer address. The followers
     * of the album's author are no audience for another member's photo.
     */
    private Audience allowed(Photo photo, Entry album, Audience wanted, @Nullable Audience ceiling) {
        if (ceiling == null) {
            return wanted;
        }
        if (wanted.visibility() == Visibility.FOLLOWERS && isContributed(photo, album)) {
            return PRIVATE;
        }
        Audience common = ceiling.intersect(wanted);
        List<Long> joined =
                albums.withinGroupsOf(photo.entry().author(), common).groupIds();
        return common.retainGroups(
                id -> joined.contains(id) || photo.entry().audience().groupIds().contains(id));
    }

    static boolean isContributed(Photo photo, Entry album) {
        return photo.entry().author().id() != album.author().id();
    }

    /** It includes the photos that the album's author cannot see, and those in a bin. A photo may leave the album while its lock is awaited. */
    void forEachPhoto(Entry album, Consumer<Photo> action) {
        List<Long> ids = new Select<>(em, PhotoBody.class)
                .where("e.albumId = :album", Map.of("album", album.id()))
                .values("id", Long.class);
        for (long id : ids.stream().sorted().toList()) {
            Batches.detachAll(em);
            photos.lock(id)
                    .filter(photo -> Objects.equals(photo.albumId(), album.id()))
                    .ifPresent(action);
        }
    }
}
