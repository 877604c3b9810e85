package org.commonplace.blueprints.photos.model;

import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Finds the photos of an album, and a photo's neighbours in it. */
@ApplicationScoped
public class PhotoQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    PhotoService photoService;

    @Inject
    VisibilityRule rule;

    /** The previous and the next photo, in the order of the grid. */
    public record Neighbours(Optional<Entry> previous, Optional<Entry> next) {}

    /** Returns one page of an album's photos, in the album's order. */
    public Slice<Photo> listInAlbum(Viewer viewer, Album album, Paging paging) {
        return photosOf(viewer, rule.visibleWithin(viewer, album.entry()), page(viewer, album, paging, true));
    }

    /** Returns the cover that the album's author has chosen, if it is still in the album and the viewer may see it. */
    public Optional<Photo> chosenCover(Viewer viewer, Album album) {
        List<Entry> found = findByIds(
                rule.visibleWithin(viewer, album.entry()),
                Stream.ofNullable(album.coverId()).toList());
        return found.isEmpty()
                ? Optional.empty()
                : photoService
                        .all(viewer, found)
                        .filter(photo ->
                                Objects.equals(photo.albumId(), album.entry().id()))
                        .findFirst();
    }

    /** Returns the ids of those albums whose chosen covers the viewer may see in a list, with one query. */
    public Set<Long> withVisibleCover(Viewer viewer, List<Album> albums) {
        return findByIds(
                        rule.visibleTo(viewer, null),
                        albums.stream()
                                .flatMap(album -> Stream.ofNullable(album.coverId()))
                                .toList())
                .stream()
                .flatMap(cover -> albums.stream()
                        .filter(album -> Objects.equals(album.coverId(), cover.id())
                                && cover.collectionId()
                                        .equals(Optional.of(album.entry().id()))))
                .map(album -> album.entry().id())
                .collect(toSet());
    }

    public long countInAlbum(Viewer viewer, Album album) {
        return selectInAlbum(viewer, album).count();
    }

    public Neighbours neighboursInAlbum(Viewer viewer, Photo photo, Album album) {
        Paging one = new Paging(
                1,
                1,
                album.order() == AlbumOrder.CUSTOM
                        ? new Cursor(photo.placement().place(), photo.entry().id())
                        : photo.dateCursor());
        Function<Boolean, Optional<Entry>> neighbour = forwards ->
                entriesOf(rule.visibleWithin(viewer, album.entry()), page(viewer, album, one, forwards)).stream()
                        .findFirst();
        return new Neighbours(neighbour.apply(false), neighbour.apply(true));
    }

    /** Returns those of the photos that the viewer may see, in no order. */
    public List<Photo> visiblePhotos(Viewer viewer, Collection<Long> ids) {
        return photoService.all(viewer, visibleEntries(viewer, ids)).toList();
    }

    List<Entry> visibleEntries(Viewer viewer, Collection<Long> ids) {
        return findByIds(rule.visibleTo(viewer, null), ids).stream()
                .filter(entry -> entry.kind().equals(photoService.kind()))
                .toList();
    }

    /** The author of an album must not learn of a photo in it that is hidden from them. */
    void requireVisibleIn(Entry album, Entry photo) {
        if (findByIds(rule.visibleWithin(Viewer.of(album.author()), album), List.of(photo.id()))
                .isEmpty()) {
            throw new Refusal.Missing();
        }
    }

    /** Refuses the ids unless each is of a photo that the album's author sees in it. */
    void requireInAlbum(Album album, List<Long> ids, String field) {
        long found = selectInAlbum(Viewer.of(album.entry().author()), album)
                .where("p.id in :ids", Map.of("ids", ids))
                .count();
        new Problems()
                .check(found == Set.copyOf(ids).size(), field, msg("Choose only photos that are in this album"))
                .refuseIfAny();
    }

    /** Lists all of an album's photos, whoever may see them. */
    List<Long> allIdsInOrder(Album album) {
        String order = switch (album.order()) {
            case OLDEST -> "p.datedAt, p.id";
            case NEWEST -> "p.datedAt desc, p.id desc";
            case CUSTOM -> "p.place, p.id";
        };
        return Queries.create(
                        em,
                        "select p.id from PhotoBody p where p.albumId = :album order by " + order,
                        Long.class,
                        Map.of("album", album.entry().id()))
                .getResultList();
    }

    /** Selects the rows of the photos among the given entries. Their alias is {@code p}. */
    Select<PhotoBody> bodies(Select<Entry> visible) {
        return new Select<>(em, PhotoBody.class, "p").where(visible.includes("p.id"));
    }

    /** Like {@link #bodies}, for reading one page of the rows with their media. */
    Select<PhotoBody> bodiesForPage(Select<Entry> visible) {
        return new Select<>(em, PhotoBody.class, "p").fetchOptional("media").where(visible.includesByLookup("p.id"));
    }

    /** Reads the entries of a page of rows, with the same rule again, so that what is shown is what was checked. */
    Slice<Photo> photosOf(Viewer viewer, Select<Entry> visible, Slice<PhotoBody> bodies) {
        return new Slice<>(photoService.all(viewer, entriesOf(visible, bodies)).toList(), bodies.next());
    }

    static List<Entry> entriesOf(Select<Entry> visible, Slice<PhotoBody> bodies) {
        List<Long> ids = bodies.items().stream().map(PhotoBody::id).toList();
        return findByIds(visible, ids).stream()
                .sorted(Comparator.comparing(entry -> ids.indexOf(entry.id())))
                .toList();
    }

    private Slice<PhotoBody> page(Viewer viewer, Album album, Paging paging, boolean forwards) {
        Select<PhotoBody> inAlbum = bodiesForPage(rule.visibleWithin(viewer, album.entry()))
                .where("p.albumId = :album", Map.of("album", album.entry().id()));
        if (album.order() == AlbumOrder.CUSTOM) {
            return inAlbum.byRank(paging, "place", !forwards, PhotoBody::placeCursor);
        }
        return forwards == (album.order() == AlbumOrder.OLDEST)
                ? inAlbum.oldestFirst(paging, "datedAt", PhotoBody::dateCursor)
                : inAlbum.newestFirst(paging, "datedAt", PhotoBody::dateCursor);
    }

    private Select<PhotoBody> selectInAlbum(Viewer viewer, Album album) {
        return bodies(rule.visibleWithin(viewer, album.entry()))
                .where("p.albumId = :album", Map.of("album", album.entry().id()));
    }

    private static List<Entry> findByIds(Select<Entry> visible, Collection<Long> ids) {
        return ids.isEmpty()
                ? List.of()
                : visible.where("e.id in :ids", Map.of("ids", List.copyOf(ids))).all();
    }
}
