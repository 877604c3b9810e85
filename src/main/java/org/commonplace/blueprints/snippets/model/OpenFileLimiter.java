package org.commonplace.blueprints.snippets.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.settings.Limits;

/** Limits the total size of the large files that are open at once, because showing or saving a file takes ten times its size in memory. */
@RequestScoped
public class OpenFileLimiter {
    /** A snippet of up to this many bytes needs no reservation, and a whole page of such snippets fits in memory. */
    static final int SMALL_SNIPPET_BYTES = 50_000;

    @Inject
    SharedLimit sharedLimit;

    @Inject
    Limits limits;

    private int reservedBytes;

    @ApplicationScoped
    static class SharedLimit {
        @Inject
        Limits limits;

        private ConcurrencyLimiter limiter;

        @PostConstruct
        void init() {
            limiter = new ConcurrencyLimiter(
                    limits.snippetBytes() / 2 * 3, msg("Too many large snippets are open at once"));
        }

        ConcurrencyLimiter limiter() {
            return limiter;
        }
    }

    /** Reserves memory until the request ends. It releases an earlier reservation first, because two requests could otherwise deadlock. */
    public void reserve(long bytes) {
        int wanted = (int) Math.min(bytes, limits.snippetBytes());
        if (wanted > Math.max(reservedBytes, SMALL_SNIPPET_BYTES)) {
            release();
            sharedLimit.limiter().acquire(wanted);
            reservedBytes = wanted;
        }
    }

    @PreDestroy
    void release() {
        sharedLimit.limiter().release(reservedBytes);
        reservedBytes = 0;
    }
}
