package org.commonplace.core.store;

import jakarta.persistence.EntityManager;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Helps a transaction that writes many rows. */
public final class Batches {
    private Batches() {}

    /** Runs one statement for all rows. JPA would send one for each, to learn the id that the database gives it. */
    public static void execute(EntityManager em, String sql, List<? extends List<? extends @Nullable Object>> rows) {
        if (rows.isEmpty()) {
            return;
        }
        em.unwrap(Session.class).doWork(connection -> {
            try (PreparedStatement insert = connection.prepareStatement(sql)) {
                for (List<? extends @Nullable Object> row : rows) {
                    for (int i = 0; i < row.size(); i++) {
                        insert.setObject(
                                i + 1, row.get(i) instanceof Instant time ? time.atOffset(ZoneOffset.UTC) : row.get(i));
                    }
                    insert.addBatch();
                }
                insert.executeBatch();
            }
        });
    }

    /** Forgets the entities that the transaction has loaded so far. Hibernate checks each of them before every query, which makes a long loop quadratic. */
    public static void detachAll(EntityManager em) {
        em.flush();
        em.clear();
    }
}
