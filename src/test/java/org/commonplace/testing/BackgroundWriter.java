package org.commonplace.testing;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/**
 * Posts, likes and edits as a member of its own until it is closed, so that caches are filled and invalidated during a test's requests.
 * Its entries are private, so they change nothing that the test's members see.
 */
public final class BackgroundWriter implements AutoCloseable {
    private static final int MAX_ROUNDS = 2000;
    private static final Duration PAUSE = Duration.ofMillis(100);

    private final AtomicBoolean closed = new AtomicBoolean();
    private final CompletableFuture<Void> running;

    /** {@code reading} runs in each round, to fill caches while the test changes what they hold. */
    public BackgroundWriter(TestMember writer, Runnable reading) {
        running = CompletableFuture.runAsync(
                () -> {
                    for (int round = 0; round < MAX_ROUNDS && !closed.get(); round++) {
                        write(writer, round);
                        reading.run();
                        LockSupport.parkNanos(PAUSE.toNanos());
                    }
                },
                task -> new Thread(task, "background writer").start());
    }

    /** An edit empties most caches, so it is the rarest change. */
    private static void write(TestMember writer, int round) {
        TestResponse post = writer.publishPost(Map.of("visibility", "private"));
        writer.api().send("PUT", "/api/v2/entries/" + post.id() + "/like").expect(204);
        if (round % 5 == 4) {
            writer.api()
                    .put(post.header("Location"), Map.of("content", "Edited"))
                    .expect(200);
        }
    }

    /** Throws if one of its requests failed. */
    @Override
    public void close() {
        closed.set(true);
        running.join();
    }
}
