package org.commonplace.blueprints.recipes.shopping;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.List;

/** Stores an item that a member has typed on a shopping list. */
@Entity
@Table(name = "shopping_items")
public class WrittenItem {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long listId;

    private String content;
    private boolean ticked;
    private Instant changedAt = Instant.EPOCH;

    protected WrittenItem() {}

    WrittenItem(ShoppingList list, String content) {
        this.listId = list.id();
        this.content = content;
    }

    void setUnlessChangedLater(boolean isTicked, Instant time) {
        if (!time.isBefore(changedAt)) {
            ticked = isTicked;
            changedAt = time;
        }
    }

    ShoppingItem toItem() {
        return new ShoppingItem(id, content, List.of(), content, ticked, false, true);
    }
}
