package org.commonplace.blueprints.recipes.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/** Stores a recipe on a member's shopping list, and the factor by which it is scaled. */
@Entity
@Table(name = "planned_recipes")
public class PlannedRecipe {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    @Column(nullable = false)
    private long userId;

    private long recipeId;

    /** Holds the link key that gives the member access if the recipe is unlisted. */
    private @Nullable String linkKey;

    private long numerator;
    private long denominator;

    protected PlannedRecipe() {}

    PlannedRecipe(User member, EntryRef recipe, Fraction factor) {
        userId = member.id();
        recipeId = recipe.id();
        linkKey = recipe.key();
        numerator = factor.numerator().longValueExact();
        denominator = factor.denominator().longValueExact();
    }

    EntryRef ref() {
        return EntryRef.any(recipeId, linkKey);
    }

    Fraction factor() {
        return Fraction.of(numerator, denominator);
    }
}
