package org.commonplace.core.entry;

import java.util.List;
import java.util.UUID;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.account.User;

/**
 * The events about entries. Each is fired inside the transaction that causes it, and before the entry's blueprint has
 * written its own row.
 */
@ExtensionApi
public final class EntrySignals {
    private EntrySignals() {}

    /** Fired when an entry is created or updated, even if it is a draft. */
    public record EntryChanged(Entry entry, EntryText text, List<UUID> pictures) {}

    /** Fired when an entry is published, by its author or on schedule. It is fired again if the entry was a draft in between. */
    public record EntryPublished(Entry entry, EntryText text) {}

    /** Fired when an entry is deleted permanently, while its rows still exist. */
    public record EntryDeleted(Entry entry) {}

    /** Fired when an author moves an entry to the bin. Nobody can see it there, but its rows must stay. */
    public record EntryTrashed(Entry entry) {}

    /** Fired when an author takes an entry out of the bin. */
    public record EntryRestored(Entry entry) {}

    /** Fired when an author names the audience of a new entry, or changes that of an existing one. */
    @Internal
    public record AudienceChosen(User author, Audience audience) {}

    /** Fired when a new or an existing entry has become part of a collection. */
    @Internal
    public record AddedToCollection(Entry entry) {}

    /** Fired after {@link EntryChanged} if the entry may have gained readers. */
    @Internal
    public record AudienceWidened(Entry entry) {}
}
