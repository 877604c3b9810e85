package org.commonplace.blueprints.recipes.meals;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.LocalDate;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.jspecify.annotations.Nullable;

/** Stores one meal of a plan: a recipe, a text, or a recipe with a note. */
@Entity
@Table(name = "meals")
public class Meal {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private @Nullable Long userId;
    private @Nullable Long groupId;
    private LocalDate plannedOn;
    private @Nullable Long recipeId;
    private @Nullable Long addedBy;

    /** Holds the key of an unlisted recipe. It opens the recipe only to the member who added it. */
    private @Nullable String linkKey;

    private String content = "";
    private @Nullable Integer servings;

    protected Meal() {}

    Meal(Owner owner, LocalDate date) {
        userId = owner.userId();
        groupId = owner.groupId();
        plannedOn = date;
    }

    void setRecipe(User member, Entry recipe) {
        recipeId = recipe.id();
        addedBy = member.id();
        linkKey = recipe.key();
    }

    void revise(LocalDate date, String text, Optional<Integer> newServings) {
        plannedOn = date;
        content = text;
        servings = newServings.orElse(null);
    }

    Owner owner() {
        return new Owner(userId, groupId);
    }

    Optional<EntryRef> recipeFor(User member) {
        return Optional.ofNullable(recipeId)
                .map(recipe -> EntryRef.any(recipe, addedBy != null && addedBy == member.id() ? linkKey : null));
    }

    boolean hasRecipe() {
        return recipeId != null;
    }

    public long id() {
        return id;
    }

    public Optional<Long> groupId() {
        return Optional.ofNullable(groupId);
    }

    public LocalDate date() {
        return plannedOn;
    }

    public String text() {
        return content;
    }

    public Optional<Integer> servings() {
        return Optional.ofNullable(servings);
    }
}
