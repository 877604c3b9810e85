package org.commonplace.core.collection;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.database.Dialect;
import org.commonplace.core.entry.ActiveKinds;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryCountCache;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.Status;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/**
 * Lists published entries as the pages show them: a collection stands for its entries, and is ordered by its latest addition. An entry
 * whose collection is not in the same list is listed by itself, so grouping never hides anything.
 */
@ApplicationScoped
public class GroupedEntryService {
    private static final Condition ALL = new Condition("1 = 1", Map.of());

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    VisibilityRule rule;

    @Inject
    EntryCountCache counts;

    @Inject
    ActiveKinds kinds;

    @Inject
    Dialect dialect;

    public static Cursor cursorOf(Entry entry) {
        return new Cursor(entry.listedAt(), entry.id());
    }

    /** Selects the listed entries that meet a condition, and the collections in which the viewer can see an entry that does. */
    public Select<Entry> listedWhere(Viewer viewer, Condition condition) {
        Condition matching =
                entries.listed(viewer, EntryFilter.PUBLISHED).where(condition).ids();
        return listed(viewer, EntryFilter.PUBLISHED)
                .where(
                        "e.id in " + matching.hql() + " or e.id in (select m.collectionId from Entry m where m.id in "
                                + matching.hql() + ")",
                        matching.values());
    }

    private Select<Entry> listed(Viewer viewer, EntryFilter filter) {
        return listed(viewer, filter, ALL);
    }

    /** A list of one kind has no collections to group by. */
    public Listing<Entry> list(Viewer viewer, EntryFilter filter, Paging paging) {
        return filter.kind() != null || filter.status() != Status.PUBLISHED
                ? entries.list(viewer, filter, paging)
                : listed(viewer, filter).page(paging, "listedAt", GroupedEntryService::cursorOf, count(viewer, filter));
    }

    public Slice<Entry> stream(Viewer viewer, EntryFilter filter, Paging paging) {
        return filter.kind() != null ? entries.stream(viewer, filter, paging) : stream(viewer, filter, ALL, paging);
    }

    /** The condition on the entries {@code e} narrows the list further. */
    public Slice<Entry> stream(Viewer viewer, EntryFilter filter, Condition condition, Paging paging) {
        return listed(viewer, filter, condition).newestFirst(paging, "listedAt", GroupedEntryService::cursorOf);
    }

    private Select<Entry> listed(Viewer viewer, EntryFilter filter, Condition condition) {
        Condition collections = collections(viewer, filter, condition);
        return rule.streamFor(viewer, filter)
                .where(condition)
                .where(
                        dialect.withoutIndex("e.collectionId is null or e.collectionId not in " + collections.hql()),
                        collections.values());
    }

    /** It is counted in two parts, neither of which reads the entries of the collections that are listed. */
    private long count(Viewer viewer, EntryFilter filter) {
        return counts.count(viewer, filter, "e.collectionId is null")
                + counts.cached(viewer, filter, "in other collections", () -> {
                    Condition listed = collections(viewer, filter, ALL);
                    Condition others = new Select<>(em, Entry.class, "o")
                            .where(isCollection("o"))
                            .where("o.id not in " + listed.hql(), listed.values())
                            .ids();
                    return entries.listed(viewer, filter)
                            .where("e.collectionId in " + others.hql(), others.values())
                            .count();
                });
    }

    private Condition collections(Viewer viewer, EntryFilter filter, Condition condition) {
        return entries.listed(viewer, filter)
                .where(condition)
                .where(isCollection("e"))
                .ids();
    }

    private Condition isCollection(String alias) {
        return new Condition(alias + ".kind in " + Queries.literals(kinds.collectionNames()), Map.of());
    }
}
