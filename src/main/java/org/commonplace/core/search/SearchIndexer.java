package org.commonplace.core.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.PreparedStatement;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.store.Queries;
import org.hibernate.Session;

/** Indexes an entry in the transaction that writes it, so that the search index is always up to date. */
@ApplicationScoped
public class SearchIndexer {
    /** No term starts with this, so a row for a second word with the same stem is found only by its beginning. */
    private static final String SECOND_WORD = "~";

    @PersistenceContext
    EntityManager em;

    void changed(@Observes EntrySignals.EntryChanged change) {
        if (change.entry().version() > 1) {
            reindex(change.entry(), change.text().words());
        } else {
            index(change.entry(), change.text().words());
        }
    }

    public void reindex(Entry locked, String text) {
        Queries.update(em, "delete from SearchTerm t where t.entryId = :id", Map.of("id", locked.id()));
        index(locked, text);
    }

    private void index(Entry entry, String text) {
        NavigableMap<String, String> termsByWord = new TreeMap<>();
        // The terms are inserted in index order, so that each index page is touched only once.
        Map<String, Integer> weights =
                new TreeMap<>(SearchTermWeights.of(entry.title(), entry.tags(), text, termsByWord));
        Map<String, byte[]> words = new HashMap<>();
        termsByWord.forEach((word, term) -> {
            String next = termsByWord.higherKey(word);
            boolean isCovered = next != null && next.startsWith(word) && term.equals(termsByWord.get(next));
            if (word.length() >= PrefixQuery.MIN_LENGTH && !isCovered) {
                String row = words.containsKey(term) ? SECOND_WORD + word : term;
                weights.put(row, requireNonNull(weights.get(term)));
                words.put(row, word.getBytes(UTF_8));
            }
        });
        em.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(
                    "insert into search_terms (term, entry_id, weight, word) values (?, ?, ?, ?)")) {
                for (Map.Entry<String, Integer> term : weights.entrySet()) {
                    insert.setString(1, term.getKey());
                    insert.setLong(2, entry.id());
                    insert.setInt(3, term.getValue());
                    insert.setBytes(4, words.get(term.getKey()));
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        });
    }
}
