package org.commonplace.core.account;

import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.time.ZoneId;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.MemberChanged;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Finds members, locks their rows and updates their profiles. */
@ApplicationScoped
@Transactional
public class UserService implements MemberLocks {
    @PersistenceContext
    EntityManager em;

    @Inject
    LanguageService languages;

    @Inject
    Event<MemberChanged> changed;

    public User requireByUsername(String username) {
        return byKey("usernameKey", username).orElseThrow(Refusal.Missing::new);
    }

    /** Finds a member by user name or email address. */
    public Optional<User> byLogin(String login) {
        return byKey(login.contains("@") ? "emailKey" : "usernameKey", login);
    }

    public Optional<User> byId(long id) {
        return Optional.ofNullable(em.find(User.class, id));
    }

    @Override
    public User lockShared(User user) {
        return findAndLock(user.id(), LockModeType.PESSIMISTIC_READ).orElseThrow(Refusal.Missing::new);
    }

    /** Takes user names in lower case, and skips those that do not exist. */
    public List<User> byUsernames(Collection<String> usernames) {
        return usernames.isEmpty()
                ? List.of()
                : new Select<>(em, User.class)
                        .where("e.usernameKey in :names", Map.of("names", usernames))
                        .all();
    }

    /** Returns those of the given lower-case user names that belong to members. */
    public Set<String> existingUsernames(Set<String> usernames) {
        return byUsernames(usernames).stream()
                .map(user -> AccountValidator.normalize(user.username()))
                .collect(toSet());
    }

    public Listing<User> list(Paging paging) {
        return list("", paging);
    }

    /** Lists the members whose user name or email address contains the text. It is meant only for admins. */
    public Listing<User> list(String text, Paging paging) {
        Select<User> users = new Select<>(em, User.class);
        if (!text.isBlank()) {
            users.where(
                    "locate(:text, e.usernameKey) > 0 or locate(:text, e.emailKey) > 0",
                    Map.of("text", AccountValidator.normalize(text)));
        }
        return users.page(paging, "createdAt", user -> new Cursor(user.createdAt(), user.id()));
    }

    public boolean hasAdmin() {
        return new Select<>(em, User.class)
                .where("e.admin = true", Map.of())
                .first()
                .isPresent();
    }

    /** Applies the values that are present, and returns the updated member. */
    public User updateProfile(
            User user, Optional<String> displayName, Optional<String> bio, Optional<String> language) {
        User current = lock(user);
        String name = displayName.map(Texts::oneLine).orElse(current.displayName());
        String about = bio.map(String::strip).orElse(current.bio());
        Problems problems = new Problems();
        AccountValidator.checkDisplayName(name, problems);
        problems.checkLength(about, 1000, "bio", msg("About you cannot be longer than {limit} characters", 1000))
                .refuseIfAny();
        current.updateProfile(name, about);
        language.map(languages::validate).ifPresent(current::setLanguage);
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** An empty tag changes nothing, because it comes from a browser that asks for none of the site's languages. */
    public void rememberBrowserLanguage(User user, String tag) {
        if (!tag.isEmpty() && !user.browserLanguage().equals(Optional.of(tag))) {
            User current = lock(user);
            current.setBrowserLanguage(tag);
            changed.fire(new MemberChanged(current));
        }
    }

    /** Takes a name such as {@code Europe/Berlin}, or an empty text for none. */
    public User changeTimeZone(User user, String id) {
        Optional<ZoneId> zone = AccountValidator.parseTimeZone(id);
        if (zone.isEmpty() && !id.isEmpty()) {
            throw new Refusal.Invalid(
                    "time_zone", msg("The time zone must be a name such as {example}", "Europe/Berlin"));
        }
        User current = lock(user);
        current.setTimeZone(zone);
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** Only sets the reference. Use {@code AvatarService}, which also stores and removes the picture. */
    public User changeAvatar(User user, @Nullable UUID picture) {
        User current = lock(user);
        current.setAvatar(picture);
        changed.fire(new MemberChanged(current));
        return current;
    }

    /** Returns the admin in whose name the operator publishes by default. */
    public Optional<User> firstAdmin() {
        return activeAdmins().stream().findFirst();
    }

    @Internal
    public List<User> activeAdmins() {
        return new Select<>(em, User.class)
                .where("e.admin = true and e.disabled = false", Map.of())
                .all();
    }

    public String availableUsername(String stem) {
        String name = stem;
        for (int n = 2; byLogin(name).isPresent(); n++) {
            name = stem + n;
        }
        return name;
    }

    public void add(User user) {
        requireAvailable(user.username(), user.email());
        flushOrRejectDuplicate(() -> em.persist(user));
    }

    void requireAvailable(String username, String email) {
        Problems taken = new Problems()
                .check(byLogin(email).isEmpty(), "email", msg("That e-mail address already has an account"))
                .check(byLogin(username).isEmpty(), "username", msg("That user name is taken"));
        if (!taken.isEmpty()) {
            throw new Refusal.Taken(taken);
        }
    }

    public User changeEmail(User user, String email) {
        User current = lockAndRecheckAccess(user);
        if (byLogin(email).filter(owner -> owner.id() != user.id()).isPresent()) {
            throw new Refusal.Taken(new Problems().add("email", msg("That e-mail address already has an account")));
        }
        flushOrRejectDuplicate(() -> current.changeEmail(email));
        changed.fire(new MemberChanged(current));
        return current;
    }

    @Override
    public User lock(User user) {
        return lock(user.id());
    }

    public User lock(long id) {
        return lockIfExists(id).orElseThrow(Refusal.Missing::new);
    }

    public Optional<User> lockIfExists(long id) {
        return findAndLock(id, LockModeType.PESSIMISTIC_WRITE);
    }

    /** Locks the member's row. Rejects the request if the account is disabled, or its password has changed since it was checked. */
    public User lockAndRecheckAccess(User user) {
        User current = lock(user);
        if (!current.passwordHash().equals(user.passwordHash())) {
            throw new Refusal.BadCredentials();
        }
        if (current.isDisabled()) {
            throw new Refusal.BadCredentials(msg("This account has been disabled. Ask an admin of the site"));
        }
        return current;
    }

    private Optional<User> findAndLock(long id, LockModeType mode) {
        return Optional.ofNullable(em.find(User.class, id, mode));
    }

    private void flushOrRejectDuplicate(Runnable change) {
        try {
            change.run();
            em.flush();
        } catch (PersistenceException e) {
            if (SqlFailures.isDuplicate(e)) {
                throw new Refusal.Taken(
                        new Problems().add("email", msg("That e-mail address or user name has just been taken")));
            }
            throw e;
        }
    }

    private Optional<User> byKey(String column, String value) {
        return new Select<>(em, User.class)
                .where("e." + column + " = :key", Map.of("key", AccountValidator.normalize(value)))
                .first();
    }
}
