package org.commonplace.blueprints.recipes.shopping;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** Stores whether one ingredient of one recipe on a list is ticked. An item is ticked when it is so for each recipe that needs it. */
@Entity
@Table(name = "ingredient_ticks")
public class IngredientTick {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    private long listedRecipeId;

    /** A hash is stored, because a name can be too long for an index. */
    private long ingredientHash;

    private boolean ticked;
    private Instant changedAt = Instant.EPOCH;

    /** Identifies one ingredient of one recipe on a list. */
    record Key(long listedRecipeId, long ingredientHash) {}

    protected IngredientTick() {}

    IngredientTick(Key key) {
        listedRecipeId = key.listedRecipeId();
        ingredientHash = key.ingredientHash();
    }

    void setUnlessChangedLater(boolean isTicked, Instant time) {
        if (!time.isBefore(changedAt)) {
            ticked = isTicked;
            changedAt = time;
        }
    }

    Key key() {
        return new Key(listedRecipeId, ingredientHash);
    }

    boolean isTicked() {
        return ticked;
    }
}
