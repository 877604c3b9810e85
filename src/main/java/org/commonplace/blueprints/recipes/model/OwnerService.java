package org.commonplace.blueprints.recipes.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.group.GroupMember;
import org.commonplace.core.group.MemberGroup;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Locks the owner of shopping lists and meals, so that the writes to them happen one at a time. A member is locked before a group. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class OwnerService {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    /** Locks the owner of something new. A group that does not exist is refused in the same way as one that the member is not in. */
    public Owner lock(User member, Optional<Long> groupId) {
        users.lock(member);
        groupId.ifPresent(id -> {
            em.find(MemberGroup.class, id, LockModeType.PESSIMISTIC_WRITE);
            if (membersOf(id)
                            .where("e.user.id = :member", Map.of("member", member.id()))
                            .count()
                    == 0) {
                throw new Refusal.Invalid("group_id", msg("Choose a group that you are in"));
            }
        });
        return Owner.of(member, groupId);
    }

    /** Locks the owner of a row that the member may change, and then reads the row. */
    public <T> T lockAndFind(User member, Select<T> row) {
        users.lock(member);
        row.where(Owner.isOpenTo(member)).values("groupId", Long.class).stream()
                .filter(Objects::nonNull)
                .forEach(id -> em.find(MemberGroup.class, id, LockModeType.PESSIMISTIC_WRITE));
        return row.first().orElseThrow(Refusal.Missing::new);
    }

    /** Gives the rows of a group that is being deleted to its manager who joined first. That member could already read all of them. */
    public void transferToManager(Class<?> entity, long groupId) {
        membersOf(groupId).where("e.manager = true", Map.of()).all().stream()
                .findFirst()
                .ifPresent(manager -> Queries.update(
                        em,
                        "update %s e set e.userId = :manager, e.groupId = null where e.groupId = :id"
                                .formatted(entity.getSimpleName()),
                        Map.of("manager", manager.user().id(), "id", groupId)));
    }

    private Select<GroupMember> membersOf(long groupId) {
        return new Select<>(em, GroupMember.class).where("e.groupId = :id", Map.of("id", groupId));
    }
}
