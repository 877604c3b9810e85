package org.commonplace.blueprints.recipes.model;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.upgrade.EntryBatchJob;

/** Indexes the ingredients of stored recipes. */
@ApplicationScoped
public class IngredientIndexJob extends EntryBatchJob {
    private static final int BATCH_SIZE = 100;

    public IngredientIndexJob() {
        super(RecipeBody.class, BATCH_SIZE, Changes.Reach.PAGES);
    }

    @Override
    public String type() {
        return "recipes.index";
    }

    @Override
    protected void update(Entry locked) {
        Optional.ofNullable(em.find(RecipeBody.class, locked.id())).ifPresent(RecipeBody::indexIngredients);
    }
}
