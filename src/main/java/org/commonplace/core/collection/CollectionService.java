package org.commonplace.core.collection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Map;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.ActiveKinds;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.store.Queries;

/** Records which collection an entry is part of. The caller has locked both, and has checked that it may change them. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class CollectionService {
    @PersistenceContext
    EntityManager em;

    @Inject
    ActiveKinds kinds;

    @Inject
    Event<EntrySignals.AddedToCollection> added;

    @Inject
    Clock clock;

    @Inject
    Changes changes;

    /** The collection moves to the top of grouped lists, unless that would tell some of its readers of an entry that they cannot see. */
    public void add(Entry entry, Entry collection) {
        entry.setCollectionId(collection.id());
        changes.invalidate(Changes.Reach.LISTS);
        if (entry.audience().includes(collection.audience())) {
            collection.setListedAt(clock.instant());
        }
        added.fire(new EntrySignals.AddedToCollection(entry));
    }

    public void remove(Entry entry) {
        entry.setCollectionId(null);
        changes.invalidate(Changes.Reach.LISTS);
    }

    void onEntryDeleted(@Observes EntrySignals.EntryDeleted deleted) {
        if (kinds.collectionNames().contains(deleted.entry().kind())) {
            Queries.update(
                    em,
                    "update Entry e set e.collectionId = null where e.collectionId = :id",
                    Map.of("id", deleted.entry().id()));
        }
    }
}
