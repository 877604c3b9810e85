package org.commonplace.blueprints.snippets;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.commonplace.core.Turns;
import org.commonplace.core.settings.Limits;

/** Limits the total size of the large files that are open at once, because showing or saving a file takes ten times its size in memory. */
@RequestScoped
public class Desk {
    /** A snippet of up to this many bytes needs no reservation, and a whole page of such snippets fits in memory. */
    static final int SMALL_SNIPPET_BYTES = 50_000;

    @Inject
    Room room;

    @Inject
    Limits limits;

    private int reservedBytes;

    @ApplicationScoped
    static class Room {
        @Inject
        Limits limits;

        private Turns limiter;

        @PostConstruct
        void init() {
            limiter = new Turns(limits.snippetBytes() / 2 * 3, "Too many large snippets are open at once");
        }

        Turns limiter() {
            return limiter;
        }
    }

    /** Reserves memory until the request ends. It releases an earlier reservation first, because two requests could otherwise deadlock. */
    void reserve(long bytes) {
        int wanted = (int) Math.min(bytes, limits.snippetBytes());
        if (wanted > Math.max(reservedBytes, SMALL_SNIPPET_BYTES)) {
            release();
            room.limiter().acquire(wanted);
            reservedBytes = wanted;
        }
    }

    @PreDestroy
    void release() {
        room.limiter().release(reservedBytes);
        reservedBytes = 0;
    }
}
