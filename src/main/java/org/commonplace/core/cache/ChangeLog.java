package org.commonplace.core.cache;

import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicLongArray;

/** Numbers the changes to one subject, and keeps the latest number for each id. Ids share slots, so a change may invalidate a few others too. */
final class ChangeLog {
    static final long ANY_ID = -1;

    private static final int SLOTS = 8192;

    private final AtomicLong count = new AtomicLong();
    private final AtomicLongArray latest = new AtomicLongArray(SLOTS);

    long count() {
        return count.get();
    }

    /** The count comes last. Otherwise a page could be cached with the new count and the old content of another cache. */
    synchronized void record(long id) {
        latest.set(Math.floorMod(id, SLOTS), count.get() + 1);
        count.incrementAndGet();
    }

    boolean hasChangedSince(long earlierCount, long id) {
        return (id == ANY_ID ? count.get() : latest.get(Math.floorMod(id, SLOTS))) > earlierCount;
    }
}
