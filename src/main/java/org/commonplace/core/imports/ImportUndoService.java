package org.commonplace.core.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import java.util.Map;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Moves the entries that an import has made to their authors' bins, so that an undo by mistake loses nothing. */
@ApplicationScoped
public class ImportUndoService {
    private static final int ITEMS_PER_TURN = 500;

    @PersistenceContext
    EntityManager em;

    @Inject
    ImportStore store;

    @Inject
    Entries entries;

    @Inject
    TransactionRunner transactions;

    /** It works from the last item to the first, so that an album is deleted after its photos. */
    void undoSome(Import current) {
        List<ImportItem> items = transactions.call(() -> new Select<>(em, ImportItem.class)
                .where("e.importId = :id and e.step <= :done", Map.of("id", current.id(), "done", current.done()))
                .byRank(Paging.first(ITEMS_PER_TURN), "step", true, ImportItem::cursor)
                .items());
        for (ImportItem item : items) {
            transactions.run(() -> {
                item.entryId()
                        .filter(id -> item.isCreated())
                        .flatMap(entries::lock)
                        .filter(entry -> !entry.isInTrash())
                        .ifPresent(entries::moveToTrash);
                store.change(current, locked -> locked.setDone(item.step() - 1));
            });
        }
        if (items.size() < ITEMS_PER_TURN) {
            store.change(current, locked -> locked.enter(ImportState.UNDONE, ""));
        }
    }
}
