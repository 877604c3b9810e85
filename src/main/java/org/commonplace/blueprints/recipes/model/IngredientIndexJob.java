package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.List;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.TransactionRunner;

/** Indexes the ingredients of stored recipes. A migration adds this job. Each run does a few recipes, and adds the job for the next. */
@ApplicationScoped
public class IngredientIndexJob implements JobHandler {
    private static final int BATCH_SIZE = 100;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Changes changes;

    @Inject
    Jobs jobs;

    @Inject
    TransactionRunner transactions;

    @Override
    public String type() {
        return "recipes.index";
    }

    /** The subject is the id of the last recipe that is done. */
    @Override
    public void run(String after) {
        List<Long> ids = transactions.call(
                () -> em.createQuery("select r.id from RecipeBody r where r.id > :after order by r.id", Long.class)
                        .setParameter("after", Long.parseLong(after))
                        .setMaxResults(BATCH_SIZE)
                        .getResultList());
        ids.forEach(id -> transactions.run(() ->
                entries.lock(id).map(locked -> em.find(RecipeBody.class, id)).ifPresent(RecipeBody::indexIngredients)));
        transactions.run(() -> {
            changes.invalidate(Changes.Reach.PAGES);
            if (ids.size() == BATCH_SIZE) {
                jobs.add(type(), ids.get(BATCH_SIZE - 1));
            }
        });
    }
}
