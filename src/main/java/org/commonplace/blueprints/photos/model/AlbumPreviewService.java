package org.commonplace.blueprints.photos.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.store.Select;

/** Chooses the photos that stand for albums in lists. The number of queries does not depend on the number of albums. */
@ApplicationScoped
public class AlbumPreviewService {
    private static final int MOSAIC_SIZE = 5;

    @PersistenceContext
    EntityManager em;

    @Inject
    PhotoQueryService photos;

    @Inject
    VisibilityRule rule;

    @Inject
    Changes changes;

    /**
     * What a viewer sees of an album.
     *
     * @param mosaic the cover, followed by the photos that were added last
     */
    public record Preview(long pictures, long videos, List<Photo> mosaic) {
        public Optional<Photo> cover() {
            return mosaic.stream().findFirst();
        }

        public Message size() {
            Message ofPictures = msg("{count, plural, one {# photo} other {# photos}}", pictures);
            Message ofVideos = msg("{count, plural, one {# video} other {# videos}}", videos);
            if (videos == 0 || pictures == 0) {
                return videos == 0 ? ofPictures : ofVideos;
            }
            return msg("{photos} and {videos}", ofPictures, ofVideos);
        }
    }

    private record Key(Optional<Long> viewer, boolean admin, long album) {}

    private record Summary(long pictures, long videos, List<Long> mosaic) {}

    /** Summing up an album reads a row for each of its photos, so it is done once after a change. */
    private final VersionedCache<Key, Summary> summaries = new VersionedCache<>(20_000, (key, summary) -> 1);

    /** Returns the previews by album id. The caller has checked that the viewer may see the albums. */
    public Map<Long, Preview> of(Viewer viewer, List<Entry> albums) {
        OptionalLong stamp = changes.stamp(Changes.Reach.LISTS);
        Function<Entry, Key> key = album -> new Key(viewer.user().map(User::id), viewer.isAdmin(), album.id());
        Map<Long, Summary> found = new HashMap<>();
        stamp.ifPresent(version -> albums.forEach(album ->
                summaries.find(key.apply(album), version).ifPresent(summary -> found.put(album.id(), summary))));
        List<Entry> missing =
                albums.stream().filter(album -> !found.containsKey(album.id())).toList();
        if (!missing.isEmpty()) {
            found.putAll(summarise(viewer, missing));
            stamp.ifPresent(version -> missing.forEach(
                    album -> summaries.put(key.apply(album), version, requireNonNull(found.get(album.id())))));
        }
        Map<Long, Photo> shown = photos
                .visiblePhotos(
                        viewer,
                        found.values().stream()
                                .flatMap(summary -> summary.mosaic().stream())
                                .toList())
                .stream()
                .collect(toMap(photo -> photo.entry().id(), photo -> photo));
        return found.entrySet().stream()
                .collect(toMap(
                        Map.Entry::getKey,
                        album -> new Preview(
                                album.getValue().pictures(),
                                album.getValue().videos(),
                                album.getValue().mosaic().stream()
                                        .flatMap(id -> Stream.ofNullable(shown.get(id)))
                                        .toList())));
    }

    private Map<Long, Summary> summarise(Viewer viewer, List<Entry> albums) {
        List<Long> ids = albums.stream().map(Entry::id).toList();
        Map<Long, List<Tuple>> rows = photos
                .bodies(rule.visibleTo(viewer, null))
                .where("p.albumId in :albums", Map.of("albums", ids))
                .tuples("albumId", "id", "media.type")
                .stream()
                .collect(groupingBy(row -> row.get(0, Long.class)));
        Set<List<?>> covers = new Select<>(em, AlbumBody.class)
                        .where("e.id in :albums and e.coverId is not null", Map.of("albums", ids))
                        .tuples("id", "coverId")
                        .stream()
                        .<List<?>>map(row -> List.of(row.toArray()))
                        .collect(toSet());
        return ids.stream()
                .collect(toMap(
                        id -> id,
                        id -> summarise(
                                rows.getOrDefault(id, List.of()), photo -> covers.contains(List.of(id, photo)))));
    }

    private static Summary summarise(List<Tuple> rows, Predicate<Long> isCover) {
        List<Long> ids = rows.stream().map(row -> row.get(1, Long.class)).toList();
        long videos =
                rows.stream().filter(row -> row.get(2) == MediaCategory.VIDEO).count();
        Stream<Long> cover =
                ids.stream().filter(isCover).findFirst().or(() -> ids.stream().findFirst()).stream();
        Stream<Long> newest = IntStream.range(0, ids.size())
                .mapToObj(i -> ids.get(ids.size() - 1 - i))
                .limit(MOSAIC_SIZE);
        return new Summary(
                ids.size() - videos,
                videos,
                Stream.concat(cover, newest).distinct().limit(MOSAIC_SIZE).toList());
    }
}
