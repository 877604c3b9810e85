package org.commonplace.core.account;

import static java.util.stream.Collectors.toSet;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.MemberChanged;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds members and keeps their profiles. */
@ApplicationScoped
@Transactional
public class Users {
    @PersistenceContext
    EntityManager em;

    @Inject
    Event<MemberChanged> changed;

    public User named(String username) {
        return byKey("usernameKey", username).orElseThrow(Refusal.Missing::new);
    }

    /** Finds a member by what they sign in with: a user name or an e-mail address. */
    public Optional<User> byLogin(String login) {
        return byKey(login.contains("@") ? "emailKey" : "usernameKey", login);
    }

    public Optional<User> byId(long id) {
        return Optional.ofNullable(em.find(User.class, id));
    }

    /**
     * The same member, for an entity of the caller's transaction to refer to. They cannot be deleted until it ends: H2's
     * foreign keys take no lock, and would let the row that refers to them outlive them.
     */
    public User current(User user) {
        return locked(user.id(), LockModeType.PESSIMISTIC_READ);
    }

    /** Takes user names in lower case, and passes over those that nobody has. */
    public List<User> withNames(Collection<String> usernames) {
        return usernames.isEmpty()
                ? List.of()
                : new Select<>(em, User.class)
                        .where("e.usernameKey in :names", Map.of("names", usernames))
                        .all();
    }

    /** Those of these user names, in lower case, that members have. */
    public Set<String> existing(Set<String> usernames) {
        return withNames(usernames).stream()
                .map(user -> AccountRules.key(user.username()))
                .collect(toSet());
    }

    public Listing<User> list(Paging paging) {
        return list("", paging);
    }

    /** For admins: the members whose user name or e-mail address holds the text. */
    public Listing<User> list(String text, Paging paging) {
        Select<User> users = new Select<>(em, User.class);
        if (!text.isBlank()) {
            users.where(
                    "locate(:text, e.usernameKey) > 0 or locate(:text, e.emailKey) > 0",
                    Map.of("text", AccountRules.key(text)));
        }
        return users.page(paging, "createdAt", user -> new Cursor(user.createdAt(), user.id()));
    }

    public boolean hasAdmin() {
        return new Select<>(em, User.class)
                .where("e.admin = true", Map.of())
                .first()
                .isPresent();
    }

    /** Changes what is given, and returns the member as they now are. */
    public User describe(User user, Optional<String> displayName, Optional<String> bio) {
        User current = locked(user);
        String name = displayName.map(Texts::oneLine).orElse(current.displayName());
        String about = bio.map(String::strip).orElse(current.bio());
        new Problems()
                .checkLength(name, 80, "display_name", "Name")
                .checkLength(about, 1000, "bio", "About you")
                .refuseIfAny();
        current.describe(name, about);
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** For {@code Avatars}, which also keeps and removes the picture. */
    public User changeAvatar(User user, @Nullable UUID picture) {
        User current = locked(user);
        current.setAvatar(picture);
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** Whom the operator publishes as, unless told otherwise. */
    public Optional<User> firstAdmin() {
        return new Select<>(em, User.class)
                .where("e.admin = true and e.disabled = false", Map.of()).all().stream()
                        .findFirst();
    }

    String freeName(String stem) {
        String name = stem;
        for (int n = 2; byLogin(name).isPresent(); n++) {
            name = stem + n;
        }
        return name;
    }

    void add(User user) {
        checkFree(user.username(), user.email());
        write(() -> em.persist(user));
    }

    void checkFree(String username, String email) {
        Problems taken = new Problems()
                .check(byLogin(email).isEmpty(), "email", "That e-mail address already has an account")
                .check(byLogin(username).isEmpty(), "username", "That user name is taken");
        if (!taken.isEmpty()) {
            throw new Refusal.Taken(taken);
        }
    }

    User changeEmail(User user, String email) {
        User current = lockedWithSamePassword(user);
        if (byLogin(email).filter(owner -> owner.id() != user.id()).isPresent()) {
            throw new Refusal.Taken(new Problems().add("email", "That e-mail address already has an account"));
        }
        write(() -> current.changeEmail(email));
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** Locked, so that saving a profile cannot write back a password that another request has just replaced. */
    public User locked(User user) {
        return locked(user.id());
    }

    User locked(long id) {
        return locked(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Whatever was allowed on the strength of a password must not go through once that is changed, or the account disabled. */
    User lockedWithSamePassword(User user) {
        User current = locked(user);
        if (!current.passwordHash().equals(user.passwordHash())) {
            throw new Refusal.BadCredentials();
        }
        if (current.isDisabled()) {
            throw new Refusal.BadCredentials("This account has been disabled. Ask an admin of the site");
        }
        return current;
    }

    private User locked(long id, LockModeType mode) {
        return Optional.ofNullable(em.find(User.class, id, mode)).orElseThrow(Refusal.Missing::new);
    }

    private void write(Runnable change) {
        try {
            change.run();
            em.flush();
        } catch (PersistenceException e) {
            if (SqlFailures.isDuplicate(e)) {
                throw new Refusal.Taken(
                        new Problems().add("email", "That e-mail address or user name has just been taken"));
            }
            throw e;
        }
    }

    private Optional<User> byKey(String column, String value) {
        return new Select<>(em, User.class)
                .where("e." + column + " = :key", Map.of("key", AccountRules.key(value)))
                .first();
    }
}
