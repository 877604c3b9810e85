package org.commonplace.core.search;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.commonplace.core.Problems;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Finds the entries that have every word of a query, best first. Those that have only longer words with the same beginning come last. */
@ApplicationScoped
public class SearchService {
    static final int MAX_QUERY_LENGTH = 200;
    private static final int EXTRA_HITS = 10;
    private static final Condition ANY = new Condition("1 = 1", Map.of());

    /** Takes the total weight, the rows and the visibility condition. That is checked last and by id, so that the database does not start from the entries. */
    private static final String MULTI_TERM_QUERY = """
            select %1$s, r.entryId from %2$s group by r.entryId
            having count(*) = :count and (%1$s < :rank or %1$s = :rank and r.entryId < :id) and %3$s
            order by %1$s desc, r.entryId desc""";

    private static final String ROWS_OF_ALL_TERMS = "SearchTerm r where r.term in :terms";

    private static final String ROWS_WITH_THE_RAREST_TERM =
            "SearchTerm r join SearchTerm t on t.entryId = r.entryId where r.term = :rarest and t.term in :terms";

    /** Sorts in index order, so that the database reads only the rows of one page. */
    private static final String SINGLE_TERM_QUERY = """
            select r.weight, r.entryId from SearchTerm r
            where r.term = :term and r.weight <= :rank and (r.weight < :rank or r.entryId < :id) and %s
            order by r.term, r.weight desc, r.entryId desc""";

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Dialect dialect;

    @Inject
    Clock clock;

    private final VersionedCache<String, Long> frequencies = new VersionedCache<>(10_000, (term, entries) -> 1);

    /** Whether a searched word also finds the words that begin with it. */
    public enum Match {
        WORDS,
        BEGINNINGS
    }

    private record Search(Map<String, String> termsByWord, Match match) {}

    public Slice<Entry> find(Viewer viewer, String query, Match match, EntryFilter filter, Paging paging) {
        new Problems()
                .check(!query.isBlank(), "q", msg("Say what to search for"))
                .checkLength(
                        query,
                        MAX_QUERY_LENGTH,
                        "q",
                        msg("A search cannot be longer than {limit} characters", MAX_QUERY_LENGTH))
                .refuseIfAny();
        Search search = new Search(SearchTermAnalyzer.termsByWord(query), match);
        if (search.termsByWord().isEmpty()) {
            return new Slice<>(List.of(), null);
        }
        // The first query ignores visibility: the best hits are usually all visible, and checking every hit would take
        // longer than the search.
        Slice<Cursor> hits = hits(search, ANY, paging, paging.size() + EXTRA_HITS);
        List<Entry> found = visible(viewer, filter, hits);
        if (found.size() <= paging.size() && hits.next() != null) {
            hits = hits(search, entries.listed(viewer, filter).includes("r.entryId"), paging, paging.size() + 1);
            found = visible(viewer, filter, hits);
        }
        if (found.size() <= paging.size()) {
            return new Slice<>(found, hits.next()); // There may be more if a hit was hidden between the two queries.
        }
        Map<Long, Cursor> cursors = hits.items().stream().collect(toMap(Cursor::id, hit -> hit));
        return Slice.of(found, paging.size(), entry -> requireNonNull(cursors.get(entry.id())));
    }

    /** Finds beginnings only if no entry has the whole words, so that a client of release 0.1.0 gets the hits that it got then. */
    public Slice<Entry> findWordsElseBeginnings(Viewer viewer, String query, EntryFilter filter, Paging paging) {
        Slice<Entry> whole = find(viewer, query, Match.WORDS, filter, paging);
        boolean isPastWholeHits = paging.after() != null && paging.after().rank() >= 0;
        return whole.items().isEmpty() && !isPastWholeHits
                ? find(viewer, query, Match.BEGINNINGS, filter, paging)
                : whole;
    }

    private List<Entry> visible(Viewer viewer, EntryFilter filter, Slice<Cursor> hits) {
        List<Long> ids = hits.items().stream().map(Cursor::id).toList();
        return entries.listed(viewer, filter).where("e.id in :ids", Map.of("ids", ids)).all().stream()
                .sorted(Comparator.comparing(entry -> ids.indexOf(entry.id())))
                .toList();
    }

    private Slice<Cursor> hits(Search search, Condition visible, Paging paging, int count) {
        Cursor after = requireNonNullElse(paging.after(), new Cursor(Integer.MAX_VALUE, 0));
        List<Cursor> rows = new ArrayList<>();
        if (after.rank() >= 0) {
            rows.addAll(wholeWordHits(Set.copyOf(search.termsByWord().values()), visible, after, count));
        }
        PrefixQuery prefixes = new PrefixQuery(search.termsByWord(), dialect);
        if (rows.size() <= count && search.match() == Match.BEGINNINGS && prefixes.isPossible()) {
            Map<String, Object> values = new HashMap<>();
            rows.addAll(run(prefixes.toHql(visible, after, values), values, count));
        }
        return Slice.of(rows, count, hit -> hit);
    }

    private List<Cursor> wholeWordHits(Set<String> terms, Condition visible, Cursor after, int count) {
        Map<String, Object> values = new HashMap<>(Map.of("id", after.id()));
        if (terms.size() == 1) {
            values.put("term", terms.iterator().next());
            values.put("rank", (int) Math.min(after.rank(), Integer.MAX_VALUE));
            return run(SINGLE_TERM_QUERY.formatted(Queries.bind(visible, values)), values, count);
        }
        values.put("rank", after.rank());
        if (!dialect.hasFastLookups()) {
            return hitsAmong(ROWS_OF_ALL_TERMS, "sum(r.weight)", terms, visible, values, count);
        }
        String rarest = Collections.min(terms, Comparator.comparing(this::frequency));
        values.put("rarest", rarest);
        Set<String> others = terms.stream().filter(term -> !term.equals(rarest)).collect(toSet());
        return hitsAmong(ROWS_WITH_THE_RAREST_TERM, "max(r.weight) + sum(t.weight)", others, visible, values, count);
    }

    private List<Cursor> hitsAmong(
            String rows, String weight, Set<String> terms, Condition visible, Map<String, Object> values, int count) {
        values.putAll(Map.of("terms", terms, "count", (long) terms.size()));
        return run(MULTI_TERM_QUERY.formatted(weight, rows, Queries.bind(visible, values)), values, count);
    }

    private List<Cursor> run(String hql, Map<String, Object> values, int count) {
        return Queries.create(em, hql + Queries.firstRows(count + 1), Tuple.class, values).getResultList().stream()
                .map(row -> new Cursor(row.get(0, Number.class).longValue(), row.get(1, Long.class)))
                .toList();
    }

    /** Counts the entries that have the term. The count only selects the first term to look up, so it is cached for up to an hour. */
    private long frequency(String term) {
        return frequencies.get(
                term,
                OptionalLong.of(clock.millis() / 3_600_000),
                () -> new Select<>(em, SearchTerm.class)
                        .where("e.term = :term", Map.of("term", term))
                        .count());
    }
}
