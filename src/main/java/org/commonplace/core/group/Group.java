package org.commonplace.core.group;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.User;

/** A group with its members, in the order in which they joined. */
public record Group(long id, String name, List<GroupMember> members) {
    public boolean has(User user) {
        return membershipOf(user).isPresent();
    }

    public boolean isManagedBy(User user) {
        return membershipOf(user).filter(GroupMember::isManager).isPresent();
    }

    Optional<GroupMember> membershipOf(User user) {
        return members.stream()
                .filter(member -> member.user().id() == user.id())
                .findFirst();
    }
}
