package org.commonplace.core.trash;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Lists, restores and permanently deletes the entries in a member's bin. {@link Entries#delete} puts them there. */
@ApplicationScoped
@Transactional
public class TrashService {
    public static final Duration RETENTION = Duration.ofDays(30);

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    MediaQueryService library;

    @Inject
    Event<EntrySignals.EntryRestored> restored;

    public static Instant purgeTime(Entry inTrash) {
        return inTrash.deletedAt().orElseThrow().plus(RETENTION);
    }

    /** The entry that was deleted last comes first. */
    public Slice<Entry> list(User author, Paging paging) {
        return rule.inTrashOf(author)
                .newestFirst(
                        paging,
                        "deletedAt",
                        entry -> new Cursor(entry.deletedAt().orElseThrow(), entry.id()));
    }

    /** Returns the first picture of each entry that has one, by entry id, so that the author can recognise it. */
    public Map<Long, Media> pictures(User author, List<Long> ids) {
        return library.firstPicturesAmong(rule.inTrashOf(author), ids);
    }

    public boolean contains(User author, long id) {
        return rule.inTrashOf(author).where("e.id = :id", Map.of("id", id)).count() > 0;
    }

    public Entry restore(User author, long id) {
        return restore(lock(author, id).orElseThrow(Refusal.Missing::new));
    }

    /** Undoes one action, which may have deleted many entries. Both times are included. */
    public List<Entry> restoreDeletedBetween(User author, Instant from, Instant to) {
        List<Entry> all = new ArrayList<>();
        forEach(
                author,
                rule.inTrashOf(author).where("e.deletedAt between :first and :last", Map.of("first", from, "last", to)),
                entry -> all.add(restore(entry)));
        return all;
    }

    public void purge(User author, long id) {
        entries.remove(lock(author, id).orElseThrow(Refusal.Missing::new));
    }

    public void empty(User author) {
        forEach(author, rule.inTrashOf(author), entries::remove);
    }

    /** Restores an entry that the caller has locked, without checking rights. */
    public Entry restore(Entry locked) {
        locked.setDeletedAt(null);
        restored.fire(new EntrySignals.EntryRestored(locked));
        return locked;
    }

    private void forEach(User author, Select<Entry> selected, Consumer<Entry> action) {
        for (long id : selected.values("id", Long.class).stream().sorted().toList()) {
            Batches.detachAll(em);
            lock(author, id).ifPresent(action);
        }
    }

    private Optional<Entry> lock(User author, long id) {
        return entries.lock(id)
                .flatMap(locked -> rule.inTrashOf(author)
                        .where("e.id = :id", Map.of("id", id))
                        .first());
    }
}
