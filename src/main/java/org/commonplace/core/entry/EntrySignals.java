package org.commonplace.core.entry;

import java.util.List;
import java.util.UUID;

/**
 * What happens to entries. Each is fired inside the transaction that causes it, and before the entry's blueprint has
 * written its own row.
 */
public final class EntrySignals {
    private EntrySignals() {}

    /** Written for the first time, or again; a draft too. */
    public record EntryChanged(Entry entry, EntryText text, List<UUID> pictures) {}

    /** Each time it appears, by its author or by the clock: again after it has been a draft meanwhile. */
    public record EntryPublished(Entry entry, EntryText text) {}

    /** Fired while the entry's rows still exist. */
    public record EntryDeleted(Entry entry) {}
}
