package org.commonplace.core.search;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.persistence.TypedQuery;
import jakarta.transaction.Transactional;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.core.Problems;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;

/** Finds the entries that have every term of a query, best first. */
@ApplicationScoped
@Transactional
public class Search {
    private static final int LONGEST_QUERY = 200;

    /** Visibility is asked last and by id, which leaves the database no plan but the index of terms. */
    private static final String HITS = """
            select sum(t.weight), t.entryId from SearchTerm t where t.term in :terms group by t.entryId
            having count(*) = :count and (sum(t.weight) < :rank or sum(t.weight) = :rank and t.entryId < :id) and %s
            order by sum(t.weight) desc, t.entryId desc""";

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    public Slice<Entry> find(Viewer viewer, String query, EntryFilter filter, Paging paging) {
        new Problems()
                .check(!query.isBlank(), "q", "Say what to search for")
                .checkLength(query, LONGEST_QUERY, "q", "A search")
                .refuseIfAny();
        Set<String> terms = Terms.ofQuery(query);
        if (terms.isEmpty()) {
            return new Slice<>(List.of(), null);
        }
        Slice<Cursor> hits = hits(terms, entries.listed(viewer, filter).includes("t.entryId"), paging);
        List<Long> ids = hits.items().stream().map(Cursor::id).toList();
        List<Entry> found = entries.listed(viewer, filter).where("e.id in :ids", Map.of("ids", ids)).all().stream()
                .sorted(Comparator.comparing(entry -> ids.indexOf(entry.id())))
                .toList();
        return new Slice<>(found, hits.next());
    }

    private Slice<Cursor> hits(Set<String> terms, Condition visible, Paging paging) {
        Cursor after = requireNonNullElse(paging.after(), new Cursor(Integer.MAX_VALUE, 0));
        TypedQuery<Tuple> query = em.createQuery(HITS.formatted(visible.hql()), Tuple.class)
                .setParameter("terms", terms)
                .setParameter("count", (long) terms.size())
                .setParameter("rank", after.rank())
                .setParameter("id", after.id())
                .setMaxResults(paging.size() + 1);
        visible.values().forEach(query::setParameter);
        List<Cursor> rows = query.getResultList().stream()
                .map(row -> new Cursor(row.get(0, Long.class), row.get(1, Long.class)))
                .toList();
        return Slice.of(rows, paging.size(), hit -> hit);
    }
}
