package org.commonplace.core.imports;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Reads imports and their reports. An import is seen by whoever started it, by the member whom it is for, and by the operator. */
@ApplicationScoped
@Transactional
public class ImportQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    ActiveImporters importers;

    @Inject
    Entries entries;

    /** The number of items of the preview that have this noun, and that the source shows to at most this audience. */
    public record Planned(String noun, Visibility limit, boolean draft, long count) {}

    public Slice<Import> list(User viewer, Paging paging) {
        return visibleTo(viewer).newestFirst(paging, "createdAt", found -> new Cursor(found.createdAt(), found.id()));
    }

    public Import find(User viewer, long id) {
        return visibleTo(viewer).where("e.id = :id", Map.of("id", id)).first().orElseThrow(Refusal.Missing::new);
    }

    /** Returns the widest audience of the import's entries: the chosen one, or else the format's default. */
    public Audience audience(Import found) {
        Set<Importer.Trait> traits =
                importers.named(found.format()).map(Importer::traits).orElse(Set.of(Importer.Trait.PRIVATE_BY_DEFAULT));
        Visibility byDefault =
                traits.contains(Importer.Trait.MEMBERS_BY_DEFAULT) ? Visibility.MEMBERS : Visibility.PUBLIC;
        return found.options()
                .audience()
                .orElseGet(() -> traits.contains(Importer.Trait.PRIVATE_BY_DEFAULT)
                        ? Audience.of(Visibility.PRIVATE)
                        : entries.blankOutline().audience().intersect(Audience.of(byDefault)));
    }

    public Slice<ImportItem> items(
            Import found, Optional<ImportItem.Outcome> outcome, boolean onlyWithNotes, Paging paging) {
        Select<ImportItem> items = itemsOf(found);
        outcome.ifPresent(wanted -> items.where("e.outcome = :outcome", Map.of("outcome", wanted)));
        if (onlyWithNotes) {
            items.where("e.notes <> ''", Map.of());
        }
        return items.byRank(paging, "step", false, ImportItem::cursor);
    }

    public Map<ImportItem.Outcome, Long> countOutcomes(Import found) {
        return itemsOf(found).countBy("outcome", ImportItem.Outcome.class);
    }

    /** Counts the items that are imported with a change. */
    public long countChanged(Import found) {
        return itemsOf(found)
                .where(
                        "e.notes <> '' and e.outcome in :taken",
                        Map.of("taken", List.of(ImportItem.Outcome.PLANNED, ImportItem.Outcome.TAKEN)))
                .count();
    }

    public List<Planned> planned(Import found) {
        return Queries.create(em, """
                select i.noun, i.visibility, i.draft, count(*) from ImportItem i
                where i.importId = :id and i.outcome = :planned group by i.noun, i.visibility, i.draft order by min(i.step)""", Tuple.class, Map.of("id", found.id(), "planned", ImportItem.Outcome.PLANNED))
                .getResultList()
                .stream()
                .map(row -> new Planned(
                        row.get(0, String.class),
                        row.get(1, Visibility.class),
                        row.get(2, Boolean.class),
                        row.get(3, Long.class)))
                .toList();
    }

    /** Returns the items' entries by id, without those in the bin. It does not check that the viewer may read them. */
    public Map<Long, Entry> entriesOf(List<ImportItem> items) {
        List<Long> ids = items.stream().flatMap(item -> item.entryId().stream()).toList();
        return ids.isEmpty()
                ? Map.of()
                : new Select<>(em, Entry.class)
                                .fetch("author")
                                .where("e.id in :ids and e.deletedAt is null", Map.of("ids", ids))
                                .all()
                                .stream()
                                .collect(toMap(Entry::id, entry -> entry));
    }

    Select<Import> visibleTo(User viewer) {
        Select<Import> all = new Select<>(em, Import.class);
        return viewer.isOperator()
                ? all
                : all.where("e.starterId = :viewer or e.authorId = :viewer", Map.of("viewer", viewer.id()));
    }

    private Select<ImportItem> itemsOf(Import found) {
        return new Select<>(em, ImportItem.class).where("e.importId = :id", Map.of("id", found.id()));
    }
}
