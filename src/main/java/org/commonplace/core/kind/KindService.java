package org.commonplace.core.kind;

import java.util.List;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the entries of one kind together with their bodies.
 *
 * @param <T> an entry joined with its body
 * @param <C> a request to change one, in which absent fields stay as they are
 */
@ExtensionApi
public interface KindService<T extends Detailed, C> {
    /** The service of a kind whose entries are created from the same request as they are changed by. */
    interface Creator<T, C> {
        T create(User author, C change);
    }

    String kind();

    default EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(kind(), id, key);
    }

    default EntryFilter published() {
        return EntryFilter.PUBLISHED.ofKind(kind());
    }

    T read(Viewer viewer, EntryRef ref);

    /** Reads an entry for its author to change. */
    T readOwn(User author, EntryRef ref);

    /** Joins a page of entries with their bodies. One that has been hidden or deleted meanwhile is left out. */
    Stream<T> all(Viewer viewer, List<Entry> page);

    /** Changes an entry for its author, if {@code basedOn} accepts the entry's current version. */
    T update(User author, EntryRef ref, LongPredicate basedOn, C change);
}
