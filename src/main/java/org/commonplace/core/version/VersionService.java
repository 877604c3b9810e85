package org.commonplace.core.version;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Keeps, reads and restores the versions of an entry, for its author alone. They are numbered from 1, and the last is the current one. */
@ApplicationScoped
public class VersionService {
    public static final int MAX_VERSIONS = 100;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Instance<VersionedKind> kinds;

    @Inject
    Event<HistoryDeleted> deleted;

    public record Saved(int number, Instant createdAt) {}

    /** The versions are newest first. */
    public record History(Entry entry, VersionedKind kind, List<Saved> versions) {
        public Saved current() {
            return versions.get(0);
        }

        public Saved require(int number) {
            return versions.stream()
                    .filter(saved -> saved.number() == number)
                    .findFirst()
                    .orElseThrow(Refusal.Missing::new);
        }
    }

    /** Fired when an author has deleted all earlier versions of an entry. */
    public record HistoryDeleted(Entry entry) {}

    public boolean keepsVersions(Entry entry) {
        return kindOf(entry).isPresent();
    }

    /** Keeps the version that an edit has just replaced. The caller holds the entry's lock. */
    public void keep(Entry revised, Snapshot replaced) {
        Saved saved = list(revised).get(0);
        em.persist(new EarlierVersion(revised, saved, replaced));
        deleteThrough(revised, saved.number() + 1 - MAX_VERSIONS);
    }

    public History history(User author, EntryRef ref) {
        Entry entry = entries.findOwn(author, ref);
        return new History(entry, kindOf(entry).orElseThrow(Refusal.Missing::new), list(entry));
    }

    public Snapshot read(History history, int number) {
        Entry entry = history.entry();
        history.require(number);
        return select(entry)
                .where("e.number = :number", Map.of("number", number))
                .first()
                .map(EarlierVersion::snapshot)
                .orElseGet(() -> history.kind().current(entry.author(), EntryRef.any(entry.id(), null)));
    }

    public Entry restore(User author, EntryRef ref, LongPredicate basedOn, int number) {
        History history = history(author, ref);
        return history.kind().restore(author, ref, basedOn, read(history, number));
    }

    /** Deletes all but the current version, so that something that the author has removed is stored nowhere. */
    @Transactional
    public void deleteHistory(User author, EntryRef ref) {
        Entry entry = entries.lockOwn(author, ref, version -> true);
        deleteThrough(entry, Integer.MAX_VALUE);
        deleted.fire(new HistoryDeleted(entry));
    }

    private List<Saved> list(Entry entry) {
        Deque<Saved> versions = new ArrayDeque<>();
        Saved current = new Saved(1, entry.createdAt());
        for (Tuple row : select(entry).tuples("number", "savedAt", "replacedAt")) {
            int number = row.get(0, Integer.class);
            versions.addFirst(new Saved(number, row.get(1, Instant.class)));
            current = new Saved(number + 1, row.get(2, Instant.class));
        }
        versions.addFirst(current);
        return List.copyOf(versions);
    }

    private void deleteThrough(Entry entry, int number) {
        if (number > 0) {
            Queries.update(
                    em,
                    "delete from EarlierVersion v where v.entryId = :entry and v.number <= :number",
                    Map.of("entry", entry.id(), "number", number));
        }
    }

    private Select<EarlierVersion> select(Entry entry) {
        return new Select<>(em, EarlierVersion.class).where("e.entryId = :entry", Map.of("entry", entry.id()));
    }

    private Optional<VersionedKind> kindOf(Entry entry) {
        return kinds.stream().filter(kind -> kind.kind().equals(entry.kind())).findFirst();
    }
}
