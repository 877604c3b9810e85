package org.commonplace.core.database;

import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import java.util.stream.Stream;
import org.postgresql.PGConnection;

/** Finds out whether a PostgreSQL connection receives notifications. A pooler in transaction mode accepts LISTEN, but loses them. */
public final class ListenProbe {
    /** The probe has its own channel, because a pooler leaves the LISTEN on a session that other clients then use. */
    private static final String CHANNEL = "commonplace_probe";

    private static final int POLL_MILLIS = 100;

    private ListenProbe() {}

    /** Another connection sends the notification while the listener is idle, because a pooler does deliver one that arrives during a query. */
    public static boolean receives(Connection listener, Database database, Duration timeout) throws SQLException {
        String token = UUID.randomUUID().toString();
        try (Statement statement = listener.createStatement()) {
            statement.execute("listen " + CHANNEL);
            try (Connection sender = database.connect();
                    Statement notify = sender.createStatement()) {
                sender.setNetworkTimeout(Runnable::run, listener.getNetworkTimeout());
                notify.execute("notify " + CHANNEL + ", '" + token + "'");
            }
            boolean received = false;
            for (long end = System.nanoTime() + timeout.toNanos(); !received && end - System.nanoTime() > 0; ) {
                received = Stream.of(listener.unwrap(PGConnection.class).getNotifications(POLL_MILLIS))
                        .anyMatch(notification -> notification.getParameter().equals(token));
            }
            statement.execute("unlisten " + CHANNEL);
            return received;
        }
    }
}
