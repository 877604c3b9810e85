package org.commonplace.blueprints.notifications;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.digest.Digest;
import org.commonplace.core.digest.DigestService;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.store.TransactionRunner;

/** Mails digests from jobs. Each attempt builds the digest again, from what its reader may see at that moment. */
@ApplicationScoped
public class DigestSender {
    @Inject
    DigestService digests;

    @Inject
    DigestComposer composer;

    @Inject
    Mailer mailer;

    @Inject
    TransactionRunner transactions;

    private record Claimed(Digest digest, Email email) {}

    void send(long memberId, boolean requested) {
        transactions
                .call(() ->
                        digests.claim(memberId, requested).map(digest -> new Claimed(digest, composer.compose(digest))))
                .ifPresent(claimed -> {
                    try {
                        mailer.send(claimed.email());
                    } catch (RuntimeException failure) {
                        digests.release(claimed.digest());
                        throw failure;
                    }
                });
    }

    /** Mails a digest that is due. */
    @ApplicationScoped
    public static class ScheduledDigestJob implements JobHandler {
        @Inject
        DigestSender sender;

        @Override
        public String type() {
            return DigestService.SCHEDULED_JOB;
        }

        @Override
        public void run(String memberId) {
            sender.send(Long.parseLong(memberId), false);
        }
    }

    /** Mails a digest that a member has asked for, even if they have chosen none. */
    @ApplicationScoped
    public static class RequestedDigestJob implements JobHandler {
        @Inject
        DigestSender sender;

        @Override
        public String type() {
            return DigestService.REQUESTED_JOB;
        }

        @Override
        public void run(String memberId) {
            sender.send(Long.parseLong(memberId), true);
        }
    }
}
