package org.commonplace.core.group;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.text.NameValidator;

/** Creates, changes and deletes groups. It locks a member's row before a group's. */
@ApplicationScoped
@Transactional
public class GroupService {
    public static final int MAX_GROUPS_PER_MEMBER = 100;
    private static final int MAX_NAME_LENGTH = 80;

    @PersistenceContext
    EntityManager em;

    @Inject
    GroupQueryService groups;

    @Inject
    UserService users;

    @Inject
    BlockService blocks;

    @Inject
    AuditService audit;

    @Inject
    Clock clock;

    @Inject
    Event<Object> signals;

    public Group create(User maker, String name) {
        MemberGroup group = new MemberGroup(NameValidator.require(name, MAX_NAME_LENGTH), clock.instant());
        User member = users.lock(maker);
        em.persist(group);
        join(group.id(), member, true);
        return groups.find(maker, group.id());
    }

    public Group rename(User manager, long id, String name) {
        lockManaged(manager, id);
        em.find(MemberGroup.class, id).rename(NameValidator.require(name, MAX_NAME_LENGTH));
        signals.fire(new GroupSignals.GroupChanged(id));
        return groups.find(manager, id);
    }

    /** An admin may delete any group, because that gives nobody more to read. */
    public void delete(User actor, long id) {
        Group group = lock(actor, id);
        if (!group.isManagedBy(actor)) {
            if (!actor.isAdmin()) {
                throw notManager();
            }
            audit.record(actor, "group.deleted", group.name());
        }
        remove(id);
    }

    /** An admin has no more right to add a member than anyone else, because the new member can read the group's entries. */
    public void addMember(User manager, long id, User member) {
        User joiner = users.lock(member);
        if (!lockManaged(manager, id).has(joiner)) {
            blocks.requireNoBlockBetween(manager, joiner);
            join(id, joiner, false);
        }
    }

    /** Adds a new account to those of its invite's groups that the inviter still manages. */
    public void addInvited(User inviter, List<Long> ids, User joiner) {
        for (long id : ids) {
            if (lock(id).filter(group -> group.isManagedBy(inviter)).isPresent()) {
                join(id, joiner, false);
            }
        }
    }

    public void removeMember(User actor, long id, User member) {
        leave(actor.id() == member.id() ? lock(actor, id) : lockManaged(actor, id), member);
    }

    public void setManager(User manager, long id, User member, boolean isManager) {
        Group group = lockManaged(manager, id);
        group.membershipOf(member).orElseThrow(Refusal.Missing::new).setManager(isManager);
        if (group.members().stream().noneMatch(GroupMember::isManager)) {
            throw new Refusal.Conflict(msg("A group needs a manager. Make someone else a manager first"));
        }
    }

    /** Refuses a group that does not exist in the same way as one that the member does not manage. */
    public void requireManagerOfAll(User member, List<Long> ids) {
        if (ids.size() > MAX_GROUPS_PER_MEMBER
                || !ids.stream()
                        .allMatch(id -> groups.byId(id)
                                .filter(group -> group.isManagedBy(member))
                                .isPresent())) {
            throw new Refusal.Invalid("group_ids", msg("Choose only groups that you manage"));
        }
    }

    void onMemberDeleted(@Observes AccountSignals.MemberDeleted deleted) {
        groups.joinedBy(deleted.member()).values("id", Long.class).stream()
                .sorted()
                .forEach(id -> lock(id).ifPresent(group -> leave(group, deleted.member())));
    }

    private void join(long id, User locked, boolean asManager) {
        if (groups.joinedBy(locked).count() >= MAX_GROUPS_PER_MEMBER) {
            throw new Refusal.Malformed(msg("A member cannot be in more than {limit} groups", MAX_GROUPS_PER_MEMBER));
        }
        em.persist(new GroupMember(id, locked, asManager));
        signals.fire(new GroupSignals.GroupChanged(id));
    }

    /** A group ends with its last member. If its last manager leaves, the member who joined first takes over. */
    private void leave(Group group, User member) {
        List<GroupMember> others = group.members().stream()
                .filter(other -> other.user().id() != member.id())
                .toList();
        if (others.isEmpty()) {
            remove(group.id());
            return;
        }
        if (others.stream().noneMatch(GroupMember::isManager)) {
            others.get(0).setManager(true);
        }
        group.membershipOf(member).ifPresent(em::remove);
        signals.fire(new GroupSignals.MemberLeft(group.id(), member));
        signals.fire(new GroupSignals.GroupChanged(group.id()));
    }

    private void remove(long id) {
        signals.fire(new GroupSignals.GroupDeleted(id));
        signals.fire(new GroupSignals.GroupChanged(id));
        Queries.update(em, "delete from MemberGroup g where g.id = :id", Map.of("id", id));
    }

    private Group lockManaged(User manager, long id) {
        return Optional.of(lock(manager, id))
                .filter(group -> group.isManagedBy(manager))
                .orElseThrow(GroupService::notManager);
    }

    private Group lock(User viewer, long id) {
        em.find(MemberGroup.class, id, LockModeType.PESSIMISTIC_WRITE);
        return groups.find(viewer, id);
    }

    private Optional<Group> lock(long id) {
        em.find(MemberGroup.class, id, LockModeType.PESSIMISTIC_WRITE);
        return groups.byId(id);
    }

    private static Refusal notManager() {
        return new Refusal.Denied(msg("Only a manager of the group can do this"));
    }
}
