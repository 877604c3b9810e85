package org.commonplace.core.membership;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.signin.SignInBackoff;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.store.Queries;

/** Deletes expired sessions, tokens, links, invites and sign-in failures. They have no effect after they expire, even before this runs. */
@ApplicationScoped
public class AccountCleanupJob implements JobHandler {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return "clean.accounts";
    }

    @Override
    public Optional<Duration> interval() {
        return Optional.of(Duration.ofHours(1));
    }

    @Override
    @Transactional
    public void run(String unused) {
        delete("Credential e where e.expiresAt <= :time", clock.instant());
        // An emailed link counts towards the rate limit for an hour, even if it has expired sooner.
        Queries.update(
                em,
                "delete from AccountLink e where e.expiresAt <= :now and (e.issuedBy is not null or e.createdAt <= :hourAgo)",
                Map.of("now", clock.instant(), "hourAgo", clock.instant().minus(Duration.ofHours(1))));
        delete("SignInFailure e where e.failedAt < :time", clock.instant().minus(SignInBackoff.WINDOW));
        // The hour allows for nodes whose clocks differ.
        delete(
                "UsedToken e where e.usedAt < :time",
                clock.instant().minus(SingleUseTokenService.LIFETIME.plusHours(1)));

        // An invite whose email is still queued is kept, because sending the email renews its expiry time.
        String pendingEmailJob = "select j.id from Job j where j.type = '%s' and j.subject = cast(e.id as String)"
                .formatted(AccountEmailSender.InviteEmailJob.TYPE);
        delete("Invite e where e.expiresAt <= :time and not exists (" + pendingEmailJob + ")", clock.instant());
    }

    private void delete(String rows, Instant time) {
        Queries.update(em, "delete from " + rows, Map.of("time", time));
    }
}
