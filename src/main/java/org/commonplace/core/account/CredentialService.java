package org.commonplace.core.account;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Issues, checks and revokes sessions and API tokens. */
@ApplicationScoped
@Transactional
public class CredentialService {
    private static final Duration TOKEN_LIFETIME = Duration.ofDays(30);

    /** The label of a token without a name. It is stored in English, and translated when it is shown. */
    public static final String UNNAMED_TOKEN = mark("Unnamed token");

    /** The time of last use is updated only this often, because otherwise every read would cause a write. */
    private static final Duration LAST_USED_PRECISION = Duration.ofMinutes(5);

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    UserService users;

    @Inject
    Changes changes;

    @Inject
    TransactionRunner transactions;

    private final SubjectCache<String, Credential> cache = new SubjectCache<>(5_000, (key, credential) -> 1);

    public IssuedSecret startSession(User user, String label, boolean remembered, Instant signedInAt) {
        return issue(
                user,
                Credential.Kind.SESSION,
                label,
                remembered ? Credential.REMEMBERED_IDLE_TIME : Credential.SESSION_IDLE_TIME,
                signedInAt);
    }

    public IssuedSecret issueToken(User user, String name) {
        String label = Texts.oneLine(name);
        new Problems()
                .checkLength(label, 80, "name", msg("Name cannot be longer than {limit} characters", 80))
                .refuseIfAny();
        return issue(user, Credential.Kind.TOKEN, label.isEmpty() ? UNNAMED_TOKEN : label, TOKEN_LIFETIME, null);
    }

    /** The result may be cached and shared with other requests. It is reloaded whenever its time of last use needs an update. */
    @Transactional(Transactional.TxType.SUPPORTS)
    public Optional<Credential> authenticate(Credential.Kind kind, String secret) {
        Instant now = clock.instant();
        String key = kind + Secrets.hash(secret);
        Optional<SubjectCache.Version> version = changes.versionOf(Subject.CREDENTIALS, Changes.Reach.ACCESS);
        Optional<Credential> kept = version.flatMap(current -> cache.find(key, current));
        return kept.filter(credential -> credential.expiresAt().isAfter(now) && !isLastUsedStale(credential, now))
                .or(() -> {
                    Optional<Credential> found = transactions.call(() -> loadAndRecordUse(kind, secret, now));
                    found.ifPresent(credential -> version.ifPresent(before ->
                            cache.put(key, before, List.of(credential.user().id()), credential)));
                    return found;
                });
    }

    private static boolean isLastUsedStale(Credential credential, Instant now) {
        return credential.lastUsedAt().plus(LAST_USED_PRECISION).isBefore(now);
    }

    private Optional<Credential> loadAndRecordUse(Credential.Kind kind, String secret, Instant now) {
        Optional<Credential> found = new Select<>(em, Credential.class)
                .fetch("user")
                .where(
                        "e.secretHash = :hash and e.kind = :kind and e.expiresAt > :now",
                        Map.of("hash", Secrets.hash(secret), "kind", kind, "now", now))
                .first();
        found.filter(credential -> isLastUsedStale(credential, now))
                .ifPresent(credential -> Queries.update(
                        em,
                        "update Credential c set c.lastUsedAt = :now, c.expiresAt = :expiry where c.id = :id",
                        Map.of("now", now, "expiry", credential.expiryIfUsedAt(now), "id", credential.id())));
        return found;
    }

    public List<Credential> listActive(User user, Credential.Kind kind) {
        return em.createQuery(
                        "select c from Credential c where c.user.id = :user and c.kind = :kind and c.expiresAt > :now order by c.id desc",
                        Credential.class)
                .setParameter("user", user.id())
                .setParameter("kind", kind)
                .setParameter("now", clock.instant())
                .getResultList();
    }

    public void revoke(User user, long id) {
        if (delete(user, "c.id = :value", id) == 0) {
            throw new Refusal.Missing();
        }
    }

    public void revokeAllBut(Credential kept) {
        delete(kept.user(), "c.id <> :value", kept.id());
    }

    /** Makes the member's other sessions sign in again before a sensitive change. They keep working otherwise. */
    public void forgetSignInsExcept(User user, Optional<Credential> kept) {
        changes.invalidate(Subject.CREDENTIALS, user.id());
        Queries.update(
                em,
                "update Credential c set c.signedInAt = null where c.user.id = :user and c.id <> :kept",
                Map.of("user", user.id(), "kept", kept.map(Credential::id).orElse(0L)));
    }

    public void revokeAll(User user) {
        delete(user, "c.id > :value", 0L);
    }

    private IssuedSecret issue(
            User user, Credential.Kind kind, String label, Duration lifetime, @Nullable Instant signedInAt) {
        User current = users.lockAndRecheckAccess(user);
        Instant now = clock.instant();
        String secret = Secrets.random(256);
        Credential credential = new Credential(current, kind, secret, label, now, lifetime);
        credential.setSignedInAt(signedInAt);
        em.persist(credential);
        return new IssuedSecret(secret, credential.expiresAt());
    }

    /** This also invalidates the cache after a password change, because that always revokes the other credentials. */
    private int delete(User user, String condition, Object value) {
        changes.invalidate(Subject.CREDENTIALS, user.id());
        return Queries.update(
                em,
                "delete from Credential c where c.user.id = :user and " + condition,
                Map.of("user", user.id(), "value", value));
    }
}
