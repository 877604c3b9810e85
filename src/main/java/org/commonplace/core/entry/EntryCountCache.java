package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Caches the number of entries in each list, so that it is counted once after a change and not on every request. */
@ApplicationScoped
public class EntryCountCache {
    /** Represents a member with no entries, no groups, no follows and no blocks in either direction. */
    private static final Viewer ANY_MEMBER = Viewer.of(User.operator());

    private static final Duration RECENT = Duration.ofMinutes(2);
    private static final int MAX_RELATED_AUTHORS = 1000;
    private static final String RELATED_AUTHORS = """
            e.id = :self or e.id in (select f.followed.id from Follow f where f.follower.id = :self)
            or e.id in (select b.blocked.id from Block b where b.blockerId = :self)
            or e.id in (select s.blockerId from Block s where s.blocked.id = :self)""";

    private static final String IN_OWN_GROUPS = """
            e.id in (select og.entryId from EntryGroup og, GroupMember om where om.user.id = :self and og.groupId = om.groupId)
            and e.writerId not in :authors""";

    private record Key(
            String variant,
            Optional<Long> viewer,
            boolean admin,
            Status status,
            @Nullable String kind,
            Optional<Long> author,
            @Nullable String tag,
            Optional<Long> home) {}

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    Changes changes;

    @Inject
    Dialect dialect;

    @Inject
    Clock clock;

    private final VersionedCache<Key, Long> counts = new VersionedCache<>(
            2_000_000, (key, total) -> 200 + String.valueOf(key.tag()).length());

    public long count(Viewer viewer, EntryFilter filter) {
        return count(viewer, filter, "1 = 1");
    }

    /**
     * Counts only the entries that meet a condition, which must depend on nothing but the entry. The last few minutes are counted apart, so
     * that a new entry does not make anyone count the older ones again.
     */
    public long count(Viewer viewer, EntryFilter filter, String condition) {
        Function<Viewer, Select<Entry>> listed =
                reader -> rule.streamFor(reader, filter).where(condition, Map.of());
        return cached(viewer, filter, condition, () -> {
            OptionalLong stamp = filter.status() == Status.PUBLISHED && filter.home() == null
                    ? changes.stampOfOlderEntries()
                    : OptionalLong.empty();
            if (stamp.isEmpty()) {
                return listed.apply(viewer).count();
            }
            Instant split = clock.instant().truncatedTo(ChronoUnit.MINUTES).minus(RECENT);
            Function<Viewer, Select<Entry>> older = listed.andThen(
                    all -> all.where(dialect.withoutIndex("e.publishedAt < :split"), Map.of("split", split)));
            long recent = rule.streamFor(viewer, filter)
                    .where(dialect.withoutIndex(condition), Map.of())
                    .since("publishedAt", split)
                    .count();
            return countOlder(viewer, filter, condition + " before " + split, stamp, older) + recent;
        });
    }

    private long countOlder(
            Viewer viewer,
            EntryFilter filter,
            String variant,
            OptionalLong stamp,
            Function<Viewer, Select<Entry>> older) {
        Supplier<Long> count = () -> viewer.user()
                .filter(member -> filter.author() == null && !member.isOperator())
                .flatMap(member -> differenceFromSharedTotal(member, older))
                .map(difference -> countOlder(ANY_MEMBER, filter, variant, stamp, older) + difference)
                .orElseGet(() -> older.apply(viewer).count());
        // A transaction holds a connection, which the thread that it would wait for may need.
        return changes.isInTransaction()
                ? counts.get(keyOf(viewer, filter, variant), stamp, count)
                : counts.getReadingOnce(keyOf(viewer, filter, variant), stamp, count);
    }

    /** Whether the entry has just been created, and will not be among the older ones when its transaction ends. */
    public boolean isAddedToRecent(Entry entry) {
        return entry.version() == 1 && entry.date().isAfter(clock.instant().minus(RECENT.dividedBy(4)));
    }

    /** Caches any other count of a list, under the name of its variant. */
    public long cached(Viewer viewer, EntryFilter filter, String variant, Supplier<Long> count) {
        return counts.get(keyOf(viewer, filter, variant), stamp(filter), count);
    }

    private static Key keyOf(Viewer viewer, EntryFilter filter, String variant) {
        return new Key(
                variant,
                viewer.user().map(User::id),
                viewer.isAdmin(),
                filter.status(),
                filter.kind(),
                Optional.ofNullable(filter.author()).map(User::id),
                filter.tag(),
                Optional.ofNullable(filter.home()).map(User::id));
    }

    /** Home timelines are not cached, because following someone changes them without invalidating the cache. */
    private OptionalLong stamp(EntryFilter filter) {
        return filter.home() == null ? changes.stamp(Changes.Reach.LISTS) : OptionalLong.empty();
    }

    /** Corrects one count that all members share. It differs only for their own entries, for authors related by a follow or block, and for their groups. */
    private Optional<Long> differenceFromSharedTotal(User member, Function<Viewer, Select<Entry>> listed) {
        List<Long> authors = new Select<>(em, User.class)
                .where(RELATED_AUTHORS, Map.of("self", member.id()))
                .values("id", Long.class);
        ToLongFunction<Viewer> countRelated = viewer -> listed.apply(viewer)
                .where("e.writerId in :authors", Map.of("authors", authors))
                .count();
        LongSupplier countInGroups = () -> listed.apply(Viewer.of(member))
                .where(IN_OWN_GROUPS, Map.of("self", member.id(), "authors", authors))
                .count();
        return Optional.of(authors)
                .filter(ids -> ids.size() <= MAX_RELATED_AUTHORS)
                .map(ids -> countRelated.applyAsLong(Viewer.of(member))
                        - countRelated.applyAsLong(ANY_MEMBER)
                        + countInGroups.getAsLong());
    }
}
