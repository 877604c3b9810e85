package org.commonplace.core.version;

import java.util.List;
import java.util.function.LongPredicate;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.i18n.Message;

/** A kind of entry that keeps earlier versions. Every CDI bean that implements it is discovered. */
public interface VersionedKind {
    /** One field of a version, as plain text. */
    record Section(Message label, String text) {}

    /** A version as a page shows it. Each version of a kind has the same sections. The stored HTML is empty if the kind has none. */
    record View(List<Section> sections, String html) {}

    String kind();

    Snapshot current(User author, EntryRef ref);

    View view(User author, Snapshot snapshot);

    /** Saves the snapshot as an ordinary edit, so the version that it replaces is kept. */
    Entry restore(User author, EntryRef ref, LongPredicate basedOn, Snapshot snapshot);
}
