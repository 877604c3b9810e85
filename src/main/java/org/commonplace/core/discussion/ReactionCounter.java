package org.commonplace.core.discussion;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;

/** Counts likes and comments, in one query however many entries there are. */
@ApplicationScoped
public class ReactionCounter {
    private static final Tally NONE = new Tally(0, 0, false);

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    /** The caller must have checked that the viewer may see these entries. */
    public Function<Entry, Tally> of(Viewer viewer, List<Entry> visible) {
        if (rule.isOutsider(viewer)) {
            return entry -> NONE;
        }
        Condition shown = CommentService.shownTo(viewer, "e.author.id");
        Map<String, Object> values = new HashMap<>();
        values.put("ids", visible.stream().map(Entry::id).toList());
        values.put("member", viewer.user().map(User::id).orElse(0L));
        String hql = """
                select e.id, (select count(l) from EntryLike l where l.entryId = e.id),
                (select count(c) from Comment c where c.entry.id = e.id and (""" + Queries.bind(shown, values) + """
                )), (select count(o) from EntryLike o where o.entryId = e.id and o.userId = :member)
                from Entry e where e.id in :ids""";
        Map<Long, Tally> tallies = Queries.create(em, hql, Tuple.class, values).getResultList().stream()
                .collect(toMap(
                        row -> row.get(0, Long.class),
                        row -> new Tally(row.get(1, Long.class), row.get(2, Long.class), row.get(3, Long.class) > 0)));
        return entry -> tallies.getOrDefault(entry.id(), NONE);
    }
}
