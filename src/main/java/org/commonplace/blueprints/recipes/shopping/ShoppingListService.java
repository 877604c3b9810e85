package org.commonplace.blueprints.recipes.shopping;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.recipes.model.Owner;
import org.commonplace.blueprints.recipes.model.OwnerService;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.group.GroupSignals;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.NameValidator;
import org.commonplace.core.text.Texts;

/** Makes, changes and deletes shopping lists. Every member of a group may do all of this to the group's lists. */
@ApplicationScoped
@Transactional
public class ShoppingListService {
    private static final int MAX_LISTS = 100;
    private static final int MAX_NAME_LENGTH = 80;
    private static final int MAX_STAPLES = 100;

    @PersistenceContext
    EntityManager em;

    @Inject
    ShoppingListQueryService lists;

    @Inject
    OwnerService owners;

    public ShoppingList create(User member, ShoppingListChange change) {
        if (change.name().isEmpty()) {
            throw new Refusal.Invalid("name", msg("Name cannot be empty"));
        }
        Owner owner = owners.lock(member, Optional.ofNullable(change.groupId()));
        long others = requireRoom(owner);
        ShoppingList list = new ShoppingList(owner, owner.groupId() == null && others == 0);
        apply(change, list);
        em.persist(list);
        return list;
    }

    /** A member's own list can be given to a group. A group's list stays there, because its members would lose it. */
    public void update(User member, long id, ShoppingListChange change) {
        ShoppingList list = lock(member, id);
        Optional<Long> groupId = Optional.ofNullable(change.groupId());
        if (groupId.isPresent() && !groupId.equals(list.groupId())) {
            if (list.groupId().isPresent()) {
                throw new Refusal.Invalid("group_id", msg("A group's list cannot be moved to another group"));
            }
            Owner group = owners.lock(member, groupId);
            requireRoom(group);
            list.moveTo(group);
        }
        apply(change, list);
    }

    public void delete(User member, long id) {
        em.remove(owners.lockAndFind(member, lists.byId(id)));
    }

    /** Returns the id of the member's first list, which is made if there is none. */
    public long firstId(User member) {
        Owner owner = owners.lock(member, Optional.empty());
        return lists.findFirst(member)
                .orElseGet(() -> {
                    ShoppingList list = new ShoppingList(owner, true);
                    em.persist(list);
                    return list;
                })
                .id();
    }

    /** Locks a list for a change, and gives it a new version. */
    ShoppingList lock(User member, long id) {
        ShoppingList list = owners.lockAndFind(member, lists.byId(id));
        list.increaseVersion();
        return list;
    }

    void onGroupDeleted(@Observes GroupSignals.GroupDeleted deleted) {
        owners.transferToManager(ShoppingList.class, deleted.id());
    }

    /** Returns how many lists the owner has. */
    private long requireRoom(Owner locked) {
        long count = new Select<>(em, ShoppingList.class).where(locked.owns()).count();
        if (count >= MAX_LISTS) {
            throw new Refusal.Malformed(msg(
                    "A member or a group cannot have more than {limit} shopping lists. Delete one first", MAX_LISTS));
        }
        return count;
    }

    private static void apply(ShoppingListChange change, ShoppingList list) {
        Problems problems = new Problems();
        Optional<String> name = change.name().map(text -> NameValidator.check(text, MAX_NAME_LENGTH, problems));
        Optional<List<String>> staples = change.staples()
                .map(sent -> sent.stream()
                        .map(Texts::oneLine)
                        .filter(text -> !Texts.looksEmpty(text))
                        .distinct()
                        .toList());
        staples.ifPresent(names -> problems.check(
                names.size() <= MAX_STAPLES
                        && names.stream().allMatch(text -> text.codePointCount(0, text.length()) <= MAX_NAME_LENGTH),
                "staples",
                msg(
                        "A list can have at most {limit} staples, of {length} characters each",
                        MAX_STAPLES,
                        MAX_NAME_LENGTH)));
        problems.refuseIfAny();
        name.ifPresent(list::rename);
        staples.ifPresent(list::setStaples);
        change.defaultStaples().ifPresent(list::setDefaultStaples);
    }
}
