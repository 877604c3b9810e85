package org.commonplace.testing;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Runs requests concurrently, to test for race conditions. */
public final class Concurrently {

    private Concurrently() {}

    public static <T> List<T> run(int count, IntFunction<T> work) {
        ExecutorService threads = Executors.newFixedThreadPool(count);
        try {
            List<CompletableFuture<T>> running = IntStream.range(0, count)
                    .mapToObj(i -> CompletableFuture.supplyAsync(() -> work.apply(i), threads))
                    .toList();
            return running.stream().map(CompletableFuture::join).toList();
        } finally {
            threads.shutdown();
        }
    }

    /** Returns the final statuses, after up to three retries of each 429. The number of 429s depends on the machine's speed. */
    public static List<Integer> statusesAfterRetries(int count, IntFunction<TestResponse> request) {
        return run(count, i -> {
            TestResponse response = request.apply(i);
            for (int tries = 1; tries < 4 && response.status() == 429; tries++) {
                response = request.apply(i);
            }
            return response.status();
        });
    }
}
