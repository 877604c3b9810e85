package org.commonplace.core.cache;

import jakarta.annotation.Resource;
import jakarta.enterprise.concurrent.ManagedThreadFactory;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.core.database.Database;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.database.ListenProbe;
import org.hibernate.Session;
import org.postgresql.PGConnection;
import org.postgresql.PGNotification;

/** Sends cache invalidations between nodes with PostgreSQL's LISTEN and NOTIFY. With H2 there is only one node. */
@ApplicationScoped
public class ClusterInvalidation {
    private static final Logger LOG = Logger.getLogger(ClusterInvalidation.class.getName());
    private static final String CHANNEL = "commonplace";
    private static final int WAIT_MILLIS = 250;
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration PROBE_INTERVAL = Duration.ofMinutes(1);

    /** A connection can fail silently, so it counts as connected only for this long after its last heartbeat query. */
    private static final long HEARTBEAT_TIMEOUT_NANOS = Duration.ofMillis(900).toNanos();

    @PersistenceContext
    EntityManager em;

    @Resource
    ManagedThreadFactory threads;

    @Inject
    Database database;

    @Inject
    Dialect dialect;

    @Inject
    Changes changes;

    private final String nodeId = UUID.randomUUID().toString();
    private volatile boolean listening;
    private volatile long connectedUntil = System.nanoTime();

    public void start() {
        listening = !dialect.isEmbedded();
        if (listening) {
            threads.newThread(this::listen).start();
        }
    }

    public void stop() {
        listening = false;
    }

    boolean isConnected() {
        return listening ? connectedUntil - System.nanoTime() > 0 : dialect.isEmbedded();
    }

    /** Runs in the writer's transaction, so that other nodes are notified even if this one crashes just after the commit. */
    void publish(String change) {
        if (!dialect.isEmbedded()) {
            em.unwrap(Session.class).doWork(connection -> {
                try (PreparedStatement notify =
                        connection.prepareStatement("notify " + CHANNEL + ", '" + nodeId + " " + change + "'")) {
                    notify.execute();
                }
            });
        }
    }

    private void listen() {
        Level level = Level.WARNING;
        while (isRunning()) {
            Duration pause = Duration.ofMillis(WAIT_MILLIS);
            try (Connection connection = database.connect();
                    Statement statement = connection.createStatement()) {
                connection.setNetworkTimeout(Runnable::run, 5000);
                if (ListenProbe.receives(connection, database, PROBE_TIMEOUT)) {
                    statement.execute("listen " + CHANNEL);
                    changes.invalidateAllLocally(); // Notifications may have been missed while disconnected.
                    receive(connection.unwrap(PGConnection.class), statement);
                } else {
                    LOG.log(
                            level,
                            "PostgreSQL's notifications do not arrive, so nothing is cached. Connect directly, or through a pooler in session mode");
                    level = Level.FINE;
                    pause = PROBE_INTERVAL;
                }
            } catch (SQLException | RuntimeException e) {
                connectedUntil = System.nanoTime();
                LOG.log(Level.FINE, "The connection for cache invalidation is down, so nothing is cached", e);
            }
            for (long end = System.nanoTime() + pause.toNanos(); isRunning() && end - System.nanoTime() > 0; ) {
                LockSupport.parkNanos(Duration.ofMillis(WAIT_MILLIS).toNanos());
            }
        }
    }

    private boolean isRunning() {
        return listening && !Thread.currentThread().isInterrupted();
    }

    private void receive(PGConnection connection, Statement statement) throws SQLException {
        for (long lastHeartbeat = System.nanoTime() - HEARTBEAT_TIMEOUT_NANOS; listening; ) {
            if (System.nanoTime() - lastHeartbeat
                    > Duration.ofMillis(WAIT_MILLIS).toNanos()) {
                lastHeartbeat = System.nanoTime();
                statement.execute("select 1");
                invalidate(connection.getNotifications());
                connectedUntil = lastHeartbeat + HEARTBEAT_TIMEOUT_NANOS;
            }
            invalidate(connection.getNotifications(WAIT_MILLIS));
        }
    }

    private void invalidate(PGNotification[] notifications) {
        for (PGNotification notification : notifications) {
            String text = notification.getParameter();
            if (!text.startsWith(nodeId)) {
                apply(text.split(" ", -1));
            }
        }
    }

    /** Takes the node's id and then what has changed, with its ids if it has some. Anything else, such as an operator's bare notification, invalidates all. */
    private void apply(String[] words) {
        try {
            switch (words.length) {
                case 2 -> {
                    if (words[1].equals(Changes.NEW_ENTRY)) {
                        changes.noteNewEntry();
                    } else {
                        changes.note(Changes.Reach.valueOf(words[1]));
                    }
                }
                case 3 ->
                    Stream.of(words[2].split(",", -1))
                            .forEach(id -> changes.note(Subject.valueOf(words[1]), Long.parseLong(id)));
                default -> changes.invalidateAllLocally();
            }
        } catch (IllegalArgumentException unknown) {
            changes.invalidateAllLocally();
        }
    }
}
