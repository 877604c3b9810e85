package org.commonplace.core.search;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.PreparedStatement;
import java.util.Map;
import java.util.TreeMap;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.store.Queries;
import org.hibernate.Session;

/** Indexes an entry in the transaction that writes it, so that the search index is always up to date. */
@ApplicationScoped
public class SearchIndexer {
    @PersistenceContext
    EntityManager em;

    void changed(@Observes EntryChanged change) {
        Entry entry = change.entry();
        // The terms are inserted in index order, so that each index page is touched only once.
        Map<String, Integer> weights = new TreeMap<>(
                SearchTermWeights.of(entry.title(), entry.tags(), change.text().words()));
        if (entry.version() > 1) {
            Queries.update(em, "delete from SearchTerm t where t.entryId = :id", Map.of("id", entry.id()));
        }
        em.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert =
                    connection.prepareStatement("insert into search_terms (term, entry_id, weight) values (?, ?, ?)")) {
                for (Map.Entry<String, Integer> term : weights.entrySet()) {
                    insert.setString(1, term.getKey());
                    insert.setLong(2, entry.id());
                    insert.setInt(3, term.getValue());
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        });
    }
}
