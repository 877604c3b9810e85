package org.commonplace.core.discussion;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.social.Block;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Counts likes and comments, in at most one query however many entries there are. */
@ApplicationScoped
public class ReactionCounter {
    private static final Tally NONE = new Tally(0, 0, false);

    /** A like has no comments, and the comments of an entry have no member. */
    private static final String REACTIONS = """
            select l.entryId, l.userId, 0L from EntryLike l where l.entryId in :ids
            union all select c.entry.id, 0L, count(*) from Comment c where c.entry.id in :ids group by c.entry.id""";

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    Changes changes;

    private final SubjectCache<Long, Reactions> reactions =
            new SubjectCache<>(50_000, (entry, found) -> 4 + found.likers().size());
    private final VersionedCache<String, Set<Long>> blockers = new VersionedCache<>(1, (key, ids) -> 1);

    private record Reactions(Set<Long> likers, long comments) {}

    /** The caller must have checked that the viewer may see these entries. */
    public Function<Entry, Tally> of(Viewer viewer, List<Entry> visible) {
        if (visible.isEmpty() || rule.isOutsider(viewer)) {
            return entry -> NONE;
        }
        List<Long> ids = visible.stream().map(Entry::id).toList();
        Map<Long, Tally> tallies = sharedVersion(viewer)
                .map(version -> fromSharedCounts(viewer, ids, version))
                .orElseGet(() -> countFor(viewer, ids));
        return entry -> tallies.getOrDefault(entry.id(), NONE);
    }

    /** Returns empty unless the viewer gets the same likes and comments as everyone else. Only a block makes a member's differ. */
    Optional<SubjectCache.Version> sharedVersion(Viewer viewer) {
        return changes.versionOf(Subject.REACTIONS, changes.stampOfOlderEntries())
                .filter(version -> !changes.isInTransaction() && !rule.isOutsider(viewer) && !blocksAnyone(viewer));
    }

    private boolean blocksAnyone(Viewer viewer) {
        return viewer.user()
                .filter(member -> blockers.get(
                                "all",
                                changes.generalStamp(Changes.Reach.ACCESS),
                                () -> Set.copyOf(new Select<>(em, Block.class).values("blockerId", Long.class)))
                        .contains(member.id()))
                .isPresent();
    }

    private Map<Long, Tally> fromSharedCounts(Viewer viewer, List<Long> ids, SubjectCache.Version version) {
        Map<Long, Reactions> found = new HashMap<>();
        ids.forEach(id -> reactions.find(id, version).ifPresent(cached -> found.put(id, cached)));
        List<Long> missing = ids.stream().filter(id -> !found.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            Map<Long, List<Tuple>> rows =
                    Queries.create(em, REACTIONS, Tuple.class, Map.of("ids", missing)).getResultList().stream()
                            .collect(groupingBy(row -> row.get(0, Long.class)));
            for (long id : missing) {
                Reactions loaded = toReactions(rows.getOrDefault(id, List.of()));
                reactions.put(id, version, List.of(id), loaded);
                found.put(id, loaded);
            }
        }

        long member = viewer.user().map(User::id).orElse(0L);
        Map<Long, Tally> tallies = new HashMap<>();
        found.forEach((id, each) -> tallies.put(
                id,
                new Tally(each.likers().size(), each.comments(), each.likers().contains(member))));
        return tallies;
    }

    private static Reactions toReactions(List<Tuple> rows) {
        return new Reactions(
                Set.copyOf(rows.stream()
                        .map(row -> row.get(1, Long.class))
                        .filter(member -> member != 0)
                        .toList()),
                rows.stream().mapToLong(row -> row.get(2, Long.class)).sum());
    }

    private Map<Long, Tally> countFor(Viewer viewer, List<Long> ids) {
        Condition shown = CommentService.shownTo(viewer, "e.author.id");
        Map<String, Object> values = new HashMap<>();
        values.put("ids", ids);
        values.put("member", viewer.user().map(User::id).orElse(0L));
        String hql = """
                select e.id, (select count(l) from EntryLike l where l.entryId = e.id),
                (select count(c) from Comment c where c.entry.id = e.id and (""" + Queries.bind(shown, values) + """
                )), (select count(o) from EntryLike o where o.entryId = e.id and o.userId = :member)
                from Entry e where e.id in :ids""";
        return Queries.create(em, hql, Tuple.class, values).getResultList().stream()
                .collect(toMap(
                        row -> row.get(0, Long.class),
                        row -> new Tally(row.get(1, Long.class), row.get(2, Long.class), row.get(3, Long.class) > 0)));
    }
}
