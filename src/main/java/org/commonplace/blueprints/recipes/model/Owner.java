package org.commonplace.blueprints.recipes.model;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Condition;
import org.jspecify.annotations.Nullable;

/** The member or the group that a shopping list or a meal belongs to. Exactly one of the two ids is set. */
public record Owner(@Nullable Long userId, @Nullable Long groupId) {
    public static Owner of(User member, Optional<Long> groupId) {
        return groupId.map(id -> new Owner(null, id)).orElseGet(() -> new Owner(member.id(), null));
    }

    /** A condition for the rows {@code e} that belong to this owner. */
    public Condition owns() {
        return groupId == null
                ? new Condition("e.userId = :owner", Map.of("owner", requireNonNull(userId)))
                : new Condition("e.groupId = :owner", Map.of("owner", groupId));
    }

    /** A condition for the rows {@code e} that a member may read and change: their own, and those of the groups that they are in. */
    public static Condition isOpenTo(User member) {
        return new Condition(
                "e.userId = :member or e.groupId in (select m.groupId from GroupMember m where m.user.id = :member)",
                Map.of("member", member.id()));
    }
}
