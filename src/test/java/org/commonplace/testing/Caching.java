package org.commonplace.testing;

import java.util.concurrent.atomic.AtomicReference;

/** Reads how many statements a request sent to the database. */
public final class Caching {
    private Caching() {}

    public static int queries(Answer answer) {
        return Integer.parseInt(answer.header("Server-Timing").replace("queries;desc=", ""));
    }

    /** Asks until the answer comes from memory alone. */
    public static Answer awaitHit(Client client, String address) {
        AtomicReference<Answer> last = new AtomicReference<>();
        Await.until(
                address + " is cached",
                () -> queries(last.updateAndGet(before -> client.get(address).expect(200))) == 0);
        return last.get();
    }
}
