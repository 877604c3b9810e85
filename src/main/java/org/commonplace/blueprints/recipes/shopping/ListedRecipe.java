package org.commonplace.blueprints.recipes.shopping;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/** Stores a recipe on a shopping list, and the factor by which it is scaled. */
@Entity
@Table(name = "shopping_recipes")
public class ListedRecipe {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long listId;

    private long recipeId;
    private @Nullable Long addedBy;

    /** Holds the key of an unlisted recipe. It opens the recipe only to the member who added it. */
    private @Nullable String linkKey;

    private long numerator;
    private long denominator;

    /** The version of the list from which its ingredients have been needed in these amounts. */
    private long listVersion;

    protected ListedRecipe() {}

    ListedRecipe(ShoppingList list, User member, Entry recipe, Fraction factor) {
        listId = list.id();
        recipeId = recipe.id();
        set(member, recipe, factor);
        listVersion = list.version();
    }

    /** The ticks still hold, so the new factor must not be larger. */
    void reduce(User member, Entry recipe, Fraction factor) {
        set(member, recipe, factor);
    }

    private void set(User member, Entry recipe, Fraction factor) {
        addedBy = member.id();
        linkKey = recipe.key();
        numerator = factor.numerator().longValueExact();
        denominator = factor.denominator().longValueExact();
    }

    long id() {
        return id;
    }

    long recipeId() {
        return recipeId;
    }

    boolean isAddedBy(User member) {
        return addedBy != null && addedBy == member.id();
    }

    EntryRef refFor(User member) {
        return EntryRef.any(recipeId, isAddedBy(member) ? linkKey : null);
    }

    Fraction factor() {
        return Fraction.of(numerator, denominator);
    }

    long listVersion() {
        return listVersion;
    }
}
