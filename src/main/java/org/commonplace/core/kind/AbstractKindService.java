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
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Detailed;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.version.Snapshot;
import org.commonplace.core.version.VersionService;

/** A {@link KindService} whose bodies are rows of the entity {@code B}, each with the id of its entry. */
@ExtensionApi
public abstract class AbstractKindService<T extends Detailed, B, C> implements KindService<T, C> {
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

    @Inject
    VersionService versions;

    private final String kind;
    private final Class<B> bodyType;
    private final Function<T, B> toBody;

    protected AbstractKindService(String kind, Class<B> bodyType, Function<T, B> toBody) {
        this.kind = kind;
        this.bodyType = bodyType;
        this.toBody = toBody;
    }

    protected abstract T join(Viewer viewer, Entry entry, B body);

    @Override
    public String kind() {
        return kind;
    }

    @Override
    public T read(Viewer viewer, EntryRef ref) {
        return details.current(() -> entries.find(viewer, ref), bodyType, (entry, body) -> join(viewer, entry, body));
    }

    @Override
    public T readOwn(User author, EntryRef ref) {
        return details.current(
                () -> entries.findOwn(author, ref), bodyType, (entry, body) -> join(Viewer.of(author), entry, body));
    }

    @Override
    public Stream<T> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, bodies(page), bodyType, (entry, body) -> join(viewer, entry, body));
    }

    /** Loads the bodies of a page in one query, by id. {@link #all} reads those that it leaves out one at a time. */
    public Map<Long, B> bodies(List<Entry> page) {
        return details.of(page, bodyType);
    }

    /** Returns what an edit keeps as an earlier version. A kind that keeps some also has a {@link VersionedKind}. */
    @Internal
    protected Optional<Snapshot> snapshot(T item) {
        return Optional.empty();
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
            B body = findBody(entry).orElseThrow(Refusal.Missing::new);
            T item = join(Viewer.of(author), entry, body);
            Optional<Snapshot> before = snapshot(item);
            T changed = change.apply(item);
            em.merge(toBody.apply(changed));
            before.filter(replaced -> !before.equals(snapshot(changed)))
                    .ifPresent(replaced -> versions.keep(entry, replaced));
            return changed;
        });
    }

    protected Optional<B> findBody(Entry locked) {
        return Optional.ofNullable(em.find(bodyType, locked.id()));
    }
}
