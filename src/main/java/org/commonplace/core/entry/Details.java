package org.commonplace.core.entry;

import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Loads the kind-specific rows of entries, but only at the version that passed the visibility check, since a later one may be private. */
@ExtensionApi
@ApplicationScoped
public class Details {
    private static final Logger LOG = Logger.getLogger(Details.class.getName());
    private static final Condition ALL = new Condition("1 = 1", Map.of());

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    /** Returns the rows by entry id, using one query. An entry that has changed since it was read is left out. */
    public <D> Map<Long, D> of(List<Entry> page, Class<D> entity) {
        return of(page, entity, ALL);
    }

    /** Returns only the rows that match the condition, in which the entity's alias is {@code d}. */
    public <D> Map<Long, D> of(List<Entry> page, Class<D> entity, Condition condition) {
        Map<Long, Long> versions = page.stream().collect(toMap(Entry::id, Entry::version));
        Map<String, Object> values = new HashMap<>(Map.of("ids", versions.keySet()));
        String hql = "select e.id, e.version, d from " + entity.getSimpleName()
                + " d join Entry e on e.id = d.id where d.id in :ids and (" + Queries.bind(condition, values) + ")";
        return Queries.create(em, hql, Tuple.class, values).getResultList().stream()
                .filter(row -> row.get(1).equals(versions.get(row.get(0, Long.class))))
                .collect(toMap(row -> row.get(0, Long.class), row -> row.get(2, entity)));
    }

    /** Like {@link #of}, with each row joined to its entry. */
    public <D, R> Map<Long, R> joined(List<Entry> page, Class<D> entity, BiFunction<Entry, D, R> join) {
        Map<Long, D> rows = of(page, entity);
        return page.stream()
                .filter(entry -> rows.containsKey(entry.id()))
                .collect(toMap(Entry::id, entry -> join.apply(entry, rows.get(entry.id()))));
    }

    /** Joins a page of entries to their rows. An entry whose row is not in {@code loaded} is read again, and left out if no longer visible. */
    public <D, R> Stream<R> all(
            Viewer viewer, List<Entry> page, Map<Long, D> loaded, Class<D> entity, BiFunction<Entry, D, R> join) {
        return page.stream().flatMap(entry -> {
            D detail = loaded.get(entry.id());
            try {
                return Stream.of(
                        detail != null
                                ? join.apply(entry, detail)
                                : current(() -> entries.find(viewer, EntryRef.any(entry.id(), null)), entity, join));
            } catch (Refusal.Missing deleted) {
                return Stream.empty();
            }
        });
    }

    /** Reads one entry with its row, and retries if the entry changes between the two reads. An entry without a row counts as missing. */
    public <D, R> R current(Supplier<Entry> find, Class<D> entity, BiFunction<Entry, D, R> join) {
        for (int tries = 0; tries < 10; tries++) {
            Entry entry = find.get();
            D detail = of(List.of(entry), entity).get(entry.id());
            if (detail != null) {
                return join.apply(entry, detail);
            }
            if (new Select<>(em, entity)
                            .where("e.id = :id", Map.of("id", entry.id()))
                            .count()
                    == 0) {
                // An entry that was deleted just now is no longer found, and is not worth a warning.
                LOG.warning("Entry " + find.get().id() + " has no " + entity.getSimpleName() + " row");
                throw new Refusal.Missing();
            }
        }
        throw new Refusal.Throttled(msg("This entry is being changed"), Duration.ofSeconds(1));
    }
}
