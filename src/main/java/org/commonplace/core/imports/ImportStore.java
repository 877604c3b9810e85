package org.commonplace.core.imports;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.Queries;

/** Locks and changes imports. Every write of a job checks under that lock that the import is still as the job has read it. */
@ApplicationScoped
@Transactional
public class ImportStore {
    static final String JOB_TYPE = "import.run";

    @PersistenceContext
    EntityManager em;

    @Inject
    Jobs jobs;

    /** Thrown to end a job's turn, because its time is up or the import has been changed by someone else. */
    static final class Interruption extends RuntimeException {}

    Optional<Import> find(long id) {
        return Optional.ofNullable(em.find(Import.class, id));
    }

    Optional<Import> lock(long id) {
        Queries.update(em, "update Import i set i.done = i.done where i.id = :id", Map.of("id", id));
        return find(id);
    }

    /** Joins the transaction that writes the item's entry, so that after a crash either both exist or neither does. */
    void append(Import read, ImportItem item, Map<String, Long> counts) {
        Import locked = lockUnchanged(read);
        if (locked.done() != item.step() - 1) {
            throw new Interruption();
        }
        if (item.step() == 1) {
            Queries.update(em, "delete from ImportItem i where i.importId = :id", Map.of("id", read.id()));
        }
        em.persist(item);
        locked.setDone(item.step());
        locked.addCounts(counts);
    }

    Import change(Import read, Consumer<Import> change) {
        Import locked = lockUnchanged(read);
        change.accept(locked);
        return locked;
    }

    /** Replaces the import's job, which may be the one that is running, so that there is never more than one. */
    void scheduleIfActive(long id) {
        lock(id).filter(locked -> locked.state().isActive()).ifPresent(locked -> {
            jobs.cancel(JOB_TYPE, id);
            jobs.add(JOB_TYPE, id);
        });
    }

    private Import lockUnchanged(Import read) {
        return lock(read.id()).filter(locked -> locked.state() == read.state()).orElseThrow(Interruption::new);
    }
}
