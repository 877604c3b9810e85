package org.commonplace.core.entry;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongSupplier;
import java.util.function.ToLongFunction;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Caches the number of entries in each list, so that it is counted once after a change and not on every request. */
@ApplicationScoped
public class EntryCountCache {
    /** Represents a member with no entries, no groups, no follows and no blocks in either direction. */
    private static final Viewer ANY_MEMBER = Viewer.of(User.operator());

    private static final int MAX_RELATED_AUTHORS = 1000;
    private static final String RELATED_AUTHORS = """
            e.id = :self or e.id in (select f.followed.id from Follow f where f.follower.id = :self)
            or e.id in (select b.blocked.id from Block b where b.blockerId = :self)
            or e.id in (select s.blockerId from Block s where s.blocked.id = :self)""";

    private static final String IN_OWN_GROUPS = """
            e.id in (select og.entryId from EntryGroup og, GroupMember om where om.user.id = :self and og.groupId = om.groupId)
            and e.writerId not in :authors""";

    private record Key(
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

    private final VersionedCache<Key, Long> counts = new VersionedCache<>(
            2_000_000, (key, total) -> 200 + String.valueOf(key.tag()).length());

    long count(Viewer viewer, EntryFilter filter) {
        Key key = new Key(
                viewer.user().map(User::id),
                viewer.isAdmin(),
                filter.status(),
                filter.kind(),
                Optional.ofNullable(filter.author()).map(User::id),
                filter.tag(),
                Optional.ofNullable(filter.home()).map(User::id));
        // Home timelines are not cached, because following someone changes them without invalidating the cache.
        OptionalLong stamp = filter.home() == null ? changes.stamp(Changes.Reach.LISTS) : OptionalLong.empty();
        boolean siteWide = stamp.isPresent() && filter.author() == null && filter.status() == Status.PUBLISHED;
        return counts.get(
                key,
                stamp,
                () -> viewer.user()
                        .filter(member -> siteWide && !member.isOperator())
                        .flatMap(member -> countFromSharedTotal(member, filter))
                        .orElseGet(() -> rule.listedFor(viewer, filter).count()));
    }

    /** Corrects one count that all members share. It differs only for their own entries, for authors related by a follow or block, and for their groups. */
    private Optional<Long> countFromSharedTotal(User member, EntryFilter filter) {
        List<Long> authors = new Select<>(em, User.class)
                .where(RELATED_AUTHORS, Map.of("self", member.id()))
                .values("id", Long.class);
        ToLongFunction<Viewer> countRelated = viewer -> rule.listedFor(viewer, filter)
                .where("e.writerId in :authors", Map.of("authors", authors))
                .count();
        LongSupplier countInGroups = () -> rule.listedFor(Viewer.of(member), filter)
                .where(IN_OWN_GROUPS, Map.of("self", member.id(), "authors", authors))
                .count();
        return Optional.of(authors)
                .filter(ids -> ids.size() <= MAX_RELATED_AUTHORS)
                .map(ids -> count(ANY_MEMBER, filter)
                        - countRelated.applyAsLong(ANY_MEMBER)
                        + countRelated.applyAsLong(Viewer.of(member))
                        + countInGroups.getAsLong());
    }
}
