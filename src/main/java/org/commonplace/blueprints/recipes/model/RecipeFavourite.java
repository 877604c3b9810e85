package org.commonplace.blueprints.recipes.model;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.account.User;

/** Stores that a member has marked a recipe as a favourite. */
@Entity
@Table(name = "recipe_favourites")
public class RecipeFavourite {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    @Column(nullable = false)
    private long id;

    @Column(nullable = false)
    private long userId;

    @Column(nullable = false)
    private long recipeId;

    protected RecipeFavourite() {}

    RecipeFavourite(User member, long recipeId) {
        this.userId = member.id();
        this.recipeId = recipeId;
    }
}
