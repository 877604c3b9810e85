package org.commonplace.blueprints.recipes.shopping;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.core.i18n.Message;
import org.jspecify.annotations.Nullable;

/** Stores a shopping list's name, owner and staples. */
@Entity
@Table(name = "shopping_lists")
public class ShoppingList {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column
    private @Nullable Long userId;

    private @Nullable Long groupId;
    private String name = "";

    /** Whether it is the member's own list that the routes without a list's id use. */
    private boolean firstList;

    private boolean defaultStaples = true;
    private String staples = "";

    /** Increases with each change to the list or to what is on it, so that an open page can ask cheaply whether it is up to date. */
    private long version = 1;

    protected ShoppingList() {}

    ShoppingList(Owner owner, boolean firstList) {
        this.userId = owner.userId();
        this.groupId = owner.groupId();
        this.firstList = firstList;
    }

    void moveTo(Owner group) {
        userId = group.userId();
        groupId = group.groupId();
        firstList = false;
    }

    void rename(String newName) {
        name = newName;
    }

    void setDefaultStaples(boolean leftOff) {
        defaultStaples = leftOff;
    }

    void setStaples(List<String> names) {
        staples = String.join("\n", names);
    }

    void increaseVersion() {
        version++;
    }

    public long id() {
        return id;
    }

    public Optional<Long> groupId() {
        return Optional.ofNullable(groupId);
    }

    /** A list that was never named gets a name in the reader's language. */
    public String name(Function<Message, String> translate) {
        return name.isEmpty() ? translate.apply(msg("Shopping list")) : name;
    }

    public boolean isFirst() {
        return firstList;
    }

    /** Whether water, salt and pepper are left off. */
    public boolean hasDefaultStaples() {
        return defaultStaples;
    }

    public List<String> staples() {
        return staples.lines().toList();
    }

    public long version() {
        return version;
    }
}
