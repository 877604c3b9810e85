package org.commonplace.core.group;

import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.text.Collator;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.VersionedCache;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Slice;

/** Reads groups on behalf of a member. Only a group's members and the admins learn that it exists. */
@ApplicationScoped
public class GroupQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Changes changes;

    private final VersionedCache<Long, List<GroupName>> namesByMember =
            new VersionedCache<>(20_000, (member, names) -> 1 + names.size());

    public record GroupName(long id, String name) {}

    /** Returns the member's groups by name, or all groups for an admin. */
    public List<Group> list(User viewer) {
        return withMembers((viewer.isAdmin() ? new Select<>(em, MemberGroup.class) : joinedBy(viewer)).all());
    }

    public Group find(User viewer, long id) {
        return byId(id).filter(group -> viewer.isAdmin() || group.has(viewer)).orElseThrow(Refusal.Missing::new);
    }

    /** Returns the groups that the member is in. The result is cached, so it is for display and never for a check of rights. */
    public List<GroupName> namesFor(User member) {
        return namesByMember.get(
                member.id(),
                changes.generalStamp(Changes.Reach.ACCESS),
                () -> sorted(joinedBy(member).all())
                        .map(group -> new GroupName(group.id(), group.name()))
                        .toList());
    }

    public boolean isMember(User member, long groupId) {
        return namesFor(member).stream().anyMatch(group -> group.id() == groupId);
    }

    /** Lists the members of the site who are not in the group, and whose name or user name contains the text. */
    public Slice<User> outside(Group group, String text, Paging paging) {
        return new Select<>(em, User.class)
                .where(
                        "e.disabled = false and e.id not in (select m.user.id from GroupMember m where m.groupId = :id)",
                        Map.of("id", group.id()))
                .where(
                        "locate(:text, ' ' || e.usernameKey || ' ' || lower(e.displayName)) > 0",
                        Map.of("text", text.isBlank() ? " " : AccountValidator.normalize(text)))
                .newestFirst(paging, "createdAt", user -> new Cursor(user.createdAt(), user.id()));
    }

    Optional<Group> byId(long id) {
        return withMembers(new Select<>(em, MemberGroup.class)
                        .where("e.id = :id", Map.of("id", id))
                        .all())
                .stream()
                .findFirst();
    }

    Select<MemberGroup> joinedBy(User member) {
        return new Select<>(em, MemberGroup.class)
                .where(
                        "e.id in (select m.groupId from GroupMember m where m.user.id = :member)",
                        Map.of("member", member.id()));
    }

    private List<Group> withMembers(List<MemberGroup> groups) {
        Map<Long, List<GroupMember>> members = new Select<>(em, GroupMember.class)
                        .fetch("user")
                        .where(
                                "e.groupId in :ids",
                                Map.of(
                                        "ids",
                                        groups.stream().map(MemberGroup::id).toList()))
                        .all()
                        .stream()
                        .collect(groupingBy(GroupMember::groupId));
        return sorted(groups)
                .map(group -> new Group(group.id(), group.name(), members.getOrDefault(group.id(), List.of())))
                .toList();
    }

    private static Stream<MemberGroup> sorted(List<MemberGroup> groups) {
        return groups.stream().sorted(Comparator.comparing(MemberGroup::name, Collator.getInstance(Locale.ROOT)));
    }
}
