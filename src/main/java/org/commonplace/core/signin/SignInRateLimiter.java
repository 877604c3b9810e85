package org.commonplace.core.signin;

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
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Rate-limits failed sign-ins and password reset requests. The counts are in the database, so that all nodes share them. */
@ApplicationScoped
@Transactional
public class SignInRateLimiter {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Limits limits;

    /** Rate-limits an action other than signing in. Every call counts like a failed sign-in. */
    public void checkAndRecord(String caller, Message cause) {
        check(caller, caller, cause);
        recordFailure(caller, caller);
    }

    /** Counts an action, unless it has happened this often in the last hour. */
    public boolean recordIfFewerThan(int limit, String action) {
        boolean allowed = countSince(action, clock.instant().minus(SignInBackoff.WINDOW)) < limit;
        if (allowed) {
            recordFailure(action, action);
        }
        return allowed;
    }

    void check(String account, String caller, Message cause) {
        if (limits.failedSignIns() == 0) {
            return;
        }
        Instant now = clock.instant();
        Instant since = now.minus(SignInBackoff.WINDOW);
        List<SignInFailure> byCaller = em.createQuery(
                        "select f from SignInFailure f where f.caller = :caller and f.failedAt > :since",
                        SignInFailure.class)
                .setParameter("caller", caller)
                .setParameter("since", since)
                .getResultList();
        long onAccount = countSince(account, since);
        Instant until = new SignInBackoff(limits.failedSignIns()).nextAttemptAt(byCaller, account, onAccount);
        if (until.isAfter(now)) {
            throw new Refusal.Throttled(cause, Duration.between(now, until));
        }
    }

    private long countSince(String account, Instant since) {
        return new Select<>(em, SignInFailure.class)
                .where("e.account = :account and e.failedAt > :since", Map.of("account", account, "since", since))
                .count();
    }

    void recordFailure(String account, String caller) {
        em.persist(new SignInFailure(account, caller, clock.instant()));
    }

    void clearFailures(String account, String caller) {
        Queries.update(
                em,
                "delete from SignInFailure f where f.account = :account and f.caller = :caller",
                Map.of("account", account, "caller", caller));
    }
}
