package org.commonplace.testing;

import java.util.concurrent.atomic.AtomicReference;

/** Reads from the {@code Server-Timing} header how many SQL statements a request ran. */
public final class QueryCounts {
    private QueryCounts() {}

    public static int queries(TestResponse response) {
        return Integer.parseInt(response.header("Server-Timing").replace("queries;desc=", ""));
    }

    /** Repeats the request until it is served from the cache, with no SQL statement. */
    public static TestResponse awaitCacheHit(TestClient client, String address) {
        AtomicReference<TestResponse> last = new AtomicReference<>();
        Await.until(
                address + " is cached",
                () -> queries(last.updateAndGet(before -> client.get(address).expect(200))) == 0);
        return last.get();
    }
}
