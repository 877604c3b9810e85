package org.commonplace.core.group;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Stores which groups each entry is addressed to. The caller has created or locked the entry. */
@ApplicationScoped
@Transactional(Transactional.TxType.MANDATORY)
public class EntryGroupService {
    @PersistenceContext
    EntityManager em;

    /**
     * Refuses a group that does not exist in the same way as one that the author is not in. It locks the groups, so that none is deleted
     * before the caller's transaction ends.
     */
    public void lockAndRequireMember(User author, List<Long> ids) {
        if (ids.isEmpty()) {
            return;
        }
        Queries.create(
                        em,
                        "select g from MemberGroup g where g.id in :ids order by g.id",
                        MemberGroup.class,
                        Map.of("ids", ids))
                .setLockMode(LockModeType.PESSIMISTIC_READ)
                .getResultList();
        long joined = new Select<>(em, GroupMember.class)
                .where("e.user.id = :author and e.groupId in :ids", Map.of("author", author.id(), "ids", ids))
                .count();
        if (joined != ids.size()) {
            throw new Refusal.Invalid("group_ids", msg("Choose only groups that you are in"));
        }
    }

    public void replace(long entryId, List<Long> before, List<Long> after) {
        List<Long> removed = before.stream().filter(id -> !after.contains(id)).toList();
        if (!removed.isEmpty()) {
            Queries.update(
                    em,
                    "delete from EntryGroup g where g.entryId = :entry and g.groupId in :ids",
                    Map.of("entry", entryId, "ids", removed));
        }
        after.stream().filter(id -> !before.contains(id)).forEach(id -> em.persist(new EntryGroup(entryId, id)));
    }

    public List<Long> entriesOf(long groupId) {
        return new Select<>(em, EntryGroup.class)
                .where("e.groupId = :id", Map.of("id", groupId))
                .values("entryId", Long.class);
    }
}
