package org.commonplace.blueprints.photos.model;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Finds the photos of an album, its cover, and a photo's neighbours. */
@ApplicationScoped
public class PhotoQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    PhotoService photoService;

    @Inject
    VisibilityRule rule;

    /** The previous and the next photo, in the order of the grid. */
    public record Neighbours(Optional<Entry> previous, Optional<Entry> next) {}

    /** The summary of an album in a list: the number of photos that the viewer may see, and the first of them. */
    public record Cover(long photos, Optional<Photo> first) {}

    /** Returns one page of an album's photos, oldest first. */
    public Slice<Photo> listInAlbum(Viewer viewer, Album album, Paging paging) {
        Slice<PhotoBody> bodies = selectInAlbum(viewer, album).oldestFirst(paging, "datedAt", PhotoBody::cursor);
        return new Slice<>(
                photoService.all(viewer, entriesOf(viewer, album, bodies)).toList(), bodies.next());
    }

    public Neighbours neighboursInStream(Viewer viewer, Photo photo) {
        Paging one = new Paging(1, 1, photo.entry().cursor());
        return new Neighbours(
                first(entries.listed(viewer, photoService.published())
                        .oldestFirst(one, "publishedAt", Entry::cursor)
                        .items()),
                first(entries.stream(viewer, photoService.published(), one).items()));
    }

    public Neighbours neighboursInAlbum(Viewer viewer, Photo photo, Album album) {
        Paging one = new Paging(1, 1, new Cursor(photo.datedAt(), photo.entry().id()));
        return new Neighbours(
                first(entriesOf(
                        viewer, album, selectInAlbum(viewer, album).newestFirst(one, "datedAt", PhotoBody::cursor))),
                first(entriesOf(
                        viewer, album, selectInAlbum(viewer, album).oldestFirst(one, "datedAt", PhotoBody::cursor))));
    }

    /** Returns the covers by album id. The number of queries does not depend on the number of albums. */
    public Map<Long, Cover> covers(Viewer viewer, List<Entry> albums) {
        List<Long> ids = albums.stream().map(Entry::id).toList();
        Select<PhotoBody> shown =
                bodies(rule.visibleTo(viewer, null)).where("p.albumId in :albums", Map.of("albums", ids));
        Map<Long, Long> counts = shown.countBy("albumId", Long.class);
        Map<Long, Long> firsts = shown.firstIdBy("albumId", Long.class);
        Map<Long, Photo> photos = photoService
                .all(viewer, findByIds(rule.visibleTo(viewer, null), firsts.values()))
                .collect(toMap(photo -> photo.entry().id(), photo -> photo));
        return ids.stream()
                .collect(toMap(
                        id -> id,
                        id -> new Cover(
                                counts.getOrDefault(id, 0L),
                                Optional.ofNullable(firsts.get(id)).map(photos::get))));
    }

    Select<PhotoBody> selectInAlbum(Viewer viewer, Album album) {
        return bodies(rule.visibleWithin(viewer, album.entry()))
                .where("p.albumId = :album", Map.of("album", album.entry().id()));
    }

    private Select<PhotoBody> bodies(Select<Entry> visible) {
        return new Select<>(em, PhotoBody.class, "p").where(visible.includes("p.id"));
    }

    private List<Entry> entriesOf(Viewer viewer, Album album, Slice<PhotoBody> bodies) {
        List<Long> ids = bodies.items().stream().map(PhotoBody::id).toList();
        return findByIds(rule.visibleWithin(viewer, album.entry()), ids).stream()
                .sorted(Comparator.comparing(entry -> ids.indexOf(entry.id())))
                .toList();
    }

    private static List<Entry> findByIds(Select<Entry> visible, Collection<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : visible.where("e.id in :ids", Map.of("ids", List.copyOf(ids))).all();
    }

    private static Optional<Entry> first(List<Entry> found) {
        return found.stream().findFirst();
    }
}
