package org.commonplace.core.upgrade;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.TransactionRunner;

/**
 * A job that a migration adds to update stored entries. Each run does a few of them and adds the job for the next ones, so that other jobs
 * run in between and a restart loses nothing.
 */
public abstract class EntryBatchJob implements JobHandler {
    @PersistenceContext
    protected EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Changes changes;

    @Inject
    Jobs jobs;

    @Inject
    TransactionRunner transactions;

    private final Class<?> entity;
    private final int batchSize;
    private final Changes.Reach reach;

    /** It updates the entries whose ids the entity's rows have, and invalidates the caches of that reach. */
    protected EntryBatchJob(Class<?> entity, int batchSize, Changes.Reach reach) {
        this.entity = entity;
        this.batchSize = batchSize;
        this.reach = reach;
    }

    /** Runs in a transaction of its own for each entry. */
    protected abstract void update(Entry locked);

    /** Runs in the transaction that ends the last batch. */
    protected void finish() {}

    /** The subject is the id of the last entry that is done. */
    @Override
    public void run(String after) {
        String hql = "select e.id from " + entity.getSimpleName() + " e where e.id > :after order by e.id";
        List<Long> ids = transactions.call(() -> em.createQuery(hql, Long.class)
                .setParameter("after", Long.parseLong(after))
                .setMaxResults(batchSize)
                .getResultList());
        ids.forEach(id -> transactions.run(() -> entries.lock(id).ifPresent(this::update)));
        transactions.run(() -> {
            changes.invalidate(reach);
            if (ids.size() == batchSize) {
                jobs.add(type(), ids.get(batchSize - 1));
            } else {
                finish();
            }
        });
    }
}
