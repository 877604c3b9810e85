package org.commonplace.core.store;

import jakarta.persistence.EntityManager;
import java.sql.PreparedStatement;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.hibernate.Session;
import org.jspecify.annotations.Nullable;

/** Inserts many rows with one statement. JPA would send one for each row, to learn the id that the database gives it. */
public final class Batches {
    private Batches() {}

    public static void insert(EntityManager em, String sql, List<? extends List<? extends @Nullable Object>> rows) {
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
}
