package org.commonplace.blueprints.photos.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryCountCache;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Lists all the photos that a viewer may see by the date on which they were taken, latest first. */
@ApplicationScoped
public class PhotoCalendarService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    PhotoService photoService;

    @Inject
    PhotoQueryService queries;

    @Inject
    EntryCountCache counts;

    @Inject
    Changes changes;

    /** Which days are wanted. Both ends are included, and {@code day} is one day of every year. */
    public record Days(Optional<LocalDate> from, Optional<LocalDate> to, Optional<MonthDay> day) {
        public static final Days ALL = new Days(Optional.empty(), Optional.empty(), Optional.empty());

        public static Days until(YearMonth month) {
            return new Days(Optional.empty(), Optional.of(month.atEndOfMonth()), Optional.empty());
        }

        public static Days inEarlierYears(LocalDate today) {
            return new Days(Optional.empty(), Optional.of(today.minusDays(1)), Optional.of(MonthDay.from(today)));
        }

        private Select<PhotoBody> applyTo(Select<PhotoBody> photos) {
            from.ifPresent(first -> photos.where(
                    "p.datedAt >= :start", Map.of("start", first.atStartOfDay().toInstant(ZoneOffset.UTC))));
            to.ifPresent(last -> photos.where(
                    "p.datedAt < :stop",
                    Map.of("stop", last.plusDays(1).atStartOfDay().toInstant(ZoneOffset.UTC))));
            day.ifPresent(each -> photos.where("p.takenDay = :day", Map.of("day", PhotoBody.dayNumber(each))));
            return photos;
        }
    }

    public record MonthCount(YearMonth month, long photos) {}

    private record Key(Optional<Long> id, boolean admin) {}

    /** Counting by month reads every photo, so it is done once after a change. */
    private final VersionedCache<Key, List<MonthCount>> months =
            new VersionedCache<>(100_000, (key, list) -> list.size() + 1);

    public Slice<Photo> stream(Viewer viewer, Days days, Paging paging) {
        return queries.photosOf(
                viewer,
                listed(viewer),
                selectForPage(viewer, days).newestFirst(paging, "datedAt", PhotoBody::dateCursor));
    }

    /** Like {@link #stream}, with page numbers and a total. */
    public Listing<Entry> listByDateTaken(Viewer viewer, Days days, Paging paging) {
        long total = days.equals(Days.ALL)
                ? counts.count(viewer, photoService.published())
                : select(viewer, days).count();
        Listing<PhotoBody> rows = selectForPage(viewer, days).page(paging, "datedAt", PhotoBody::dateCursor, total);
        return new Listing<>(
                PhotoQueryService.entriesOf(listed(viewer), new Slice<>(rows.items(), null)),
                total,
                paging,
                rows.next());
    }

    public Listing<Entry> listByDatePublished(Viewer viewer, Days days, Paging paging) {
        return listed(viewer)
                .where(days.applyTo(new Select<>(em, PhotoBody.class, "p")).includes("e.id"))
                .page(paging, "publishedAt", Entry::cursor);
    }

    /** Returns the months that have photos, latest first. */
    public List<MonthCount> months(Viewer viewer) {
        return months.get(
                new Key(viewer.user().map(User::id), viewer.isAdmin()),
                changes.stamp(Changes.Reach.LISTS),
                () -> select(viewer, Days.ALL).countBy("takenMonth", Integer.class).entrySet().stream()
                        .map(count -> new MonthCount(
                                YearMonth.of(count.getKey() / 100, count.getKey() % 100), count.getValue()))
                        .sorted(Comparator.comparing(MonthCount::month).reversed())
                        .toList());
    }

    public PhotoQueryService.Neighbours neighbours(Viewer viewer, Photo photo) {
        Paging one = new Paging(1, 1, photo.dateCursor());
        Function<Slice<PhotoBody>, Optional<Entry>> first = rows ->
                PhotoQueryService.entriesOf(listed(viewer), rows).stream().findFirst();
        return new PhotoQueryService.Neighbours(
                first.apply(selectForPage(viewer, Days.ALL).oldestFirst(one, "datedAt", PhotoBody::dateCursor)),
                first.apply(selectForPage(viewer, Days.ALL).newestFirst(one, "datedAt", PhotoBody::dateCursor)));
    }

    private Select<PhotoBody> select(Viewer viewer, Days days) {
        return days.applyTo(queries.bodies(listed(viewer)));
    }

    private Select<PhotoBody> selectForPage(Viewer viewer, Days days) {
        return days.applyTo(queries.bodiesForPage(listed(viewer)));
    }

    /** It names no kind, because the databases would then start from the index of kinds and sort all photos. */
    private Select<Entry> listed(Viewer viewer) {
        return entries.listed(viewer, EntryFilter.PUBLISHED);
    }
}
