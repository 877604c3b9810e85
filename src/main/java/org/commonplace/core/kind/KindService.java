package org.commonplace.core.kind;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes the entries of one kind together with their body rows.
 *
 * @param <T> an entry joined with its body
 * @param <B> the body's entity, which has the entry's id
 * @param <C> a request to change one, in which absent fields stay as they are
 */
public abstract class KindService<T extends Detailed, B, C> {
    @PersistenceContext
    protected EntityManager em;

    @Inject
    protected Entries entries;

    @Inject
    protected Details details;

    @Inject
    protected TransactionRunner transactions;

    @Inject
    protected Limits limits;

    @Inject
    protected Clock clock;

    private final String kind;
    private final Class<B> bodyType;
    private final Function<T, B> toBody;

    /** The service of a kind whose entries are created from the same request as they are changed by. */
    public interface Creator<T, C> {
        T create(User author, C change);
    }

    protected KindService(String kind, Class<B> bodyType, Function<T, B> toBody) {
        this.kind = kind;
        this.bodyType = bodyType;
        this.toBody = toBody;
    }

    protected abstract T join(Viewer viewer, Entry entry, B body);

    /** @param basedOn accepts the versions that the editor may have started from */
    public abstract T update(User author, EntryRef ref, LongPredicate basedOn, C change);

    public String kind() {
        return kind;
    }

    public EntryRef ref(long id, @Nullable String key) {
        return new EntryRef(kind, id, key);
    }

    public EntryFilter published() {
        return EntryFilter.PUBLISHED.ofKind(kind);
    }

    public T read(Viewer viewer, EntryRef ref) {
        return details.current(() -> entries.find(viewer, ref), bodyType, (entry, body) -> join(viewer, entry, body));
    }

    /** Reads an entry for its author to change. */
    public T readOwn(User author, EntryRef ref) {
        return details.current(
                () -> entries.findOwn(author, ref), bodyType, (entry, body) -> join(Viewer.of(author), entry, body));
    }

    /** Joins a page of entries with their bodies. One that has been hidden or deleted meanwhile is left out. */
    public Stream<T> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, bodies(page), bodyType, (entry, body) -> join(viewer, entry, body));
    }

    /** Loads the bodies of a page in one query, by id. {@link #all} reads those that it leaves out one at a time. */
    public Map<Long, B> bodies(List<Entry> page) {
        return details.of(page, bodyType);
    }

    /** Stores a new entry, and the body of the item that the function makes for it. */
    protected T insert(User author, Revision revision, Function<Entry, T> item) {
        return transactions.call(() -> {
            T created = item.apply(entries.create(author, kind, revision));
            em.persist(toBody.apply(created));
            return created;
        });
    }

    /** Locks an entry and checks its version. The function revises the entry and returns the item whose body is then stored. */
    protected T lockAndUpdate(User author, EntryRef ref, LongPredicate basedOn, UnaryOperator<T> change) {
        return transactions.call(() -> {
            Entry entry = entries.lockOwn(author, ref, basedOn);
            B body = Optional.ofNullable(em.find(bodyType, entry.id())).orElseThrow(Refusal.Missing::new);
            T changed = change.apply(join(Viewer.of(author), entry, body));
            em.merge(toBody.apply(changed));
            return changed;
        });
    }
}
