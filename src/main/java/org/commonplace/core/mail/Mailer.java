package org.commonplace.core.mail;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.settings.MailSettings;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.text.Texts;
import org.commonplace.core.tls.OutgoingTls;

/** Sends email by SMTP. With no SMTP server, the development profile logs each email and the testing profile captures it in memory. */
@ApplicationScoped
public class Mailer {
    private static final Logger LOG = Logger.getLogger(Mailer.class.getName());
    private static final int MAX_CAPTURED = 200;

    /** A job whose stored error starts with this text is held, so the text must never change. */
    private static final String HELD = "The mail server refuses email from this site: ";

    /** An older email would confuse its reader, so only an admin can send it. */
    private static final Duration MAX_HOLD = Duration.ofDays(7);

    @Inject
    Settings settings;

    @Inject
    OutgoingTls tls;

    @Inject
    Jobs jobs;

    private final Deque<Email> captured = new ConcurrentLinkedDeque<>();
    private final AtomicBoolean sessionRefused = new AtomicBoolean();

    public boolean isAvailable() {
        return settings.mail().isPresent() || settings.profile() != Profile.PRODUCTION;
    }

    public void requireAvailable() {
        if (!isAvailable()) {
            throw new Refusal.Conflict(msg("This site sends no mail. An admin can hand out a link instead"));
        }
    }

    /** Call this from a job, so that sending is retried if it throws. */
    public void send(Email email) {
        if (settings.mail().isPresent()) {
            sendBySmtp(settings.mail().get(), email);
        } else if (settings.profile() == Profile.DEVELOPMENT) {
            LOG.info("Mail to " + email.to() + ": " + Texts.printable(email.subject())
                    + email.text()
                            .lines()
                            .map(line -> "\n    " + Texts.printable(line))
                            .collect(joining()));
        } else if (settings.profile() == Profile.TESTING) {
            captured.addFirst(email);
            if (captured.size() > MAX_CAPTURED) {
                captured.removeLast();
            }
        } else {
            throw new JobHandler.Hopeless("COMMONPLACE_SMTP_URL is not set", null);
        }
    }

    private void sendBySmtp(MailSettings server, Email email) {
        Optional<SmtpRefusal> refusal =
                new SmtpClient(server, settings.siteUrl().getHost(), tls.context()).send(email);
        if (refusal.isPresent()) {
            SmtpRefusal.Scope scope = refusal.get().scope();
            if (scope == SmtpRefusal.Scope.SESSION) {
                sessionRefused.set(true);
            }
            String start = scope == SmtpRefusal.Scope.MESSAGE ? "The mail server refuses this email: " : HELD;
            throw new JobHandler.Hopeless(start + refusal.get().reply(), null);
        }
        if (sessionRefused.getAndSet(false)) {
            retryHeld();
        }
    }

    /** Tries once more the emails that were refused for a fault of the site. Call it when that fault may have been fixed. */
    public void retryHeld() {
        try {
            if (settings.mail().isPresent()) {
                jobs.retryGivenUp(HELD, MAX_HOLD);
            }
        } catch (RuntimeException e) {
            // The caller may just have sent an email, and would send it again after an exception.
            LOG.log(Level.WARNING, "The held emails were not queued again", e);
        }
    }

    /** Returns the emails captured in the testing profile, newest first. */
    public List<Email> captured() {
        return List.copyOf(captured);
    }

    /** Is called at start-up, so that an invalid sender address fails the start and not a later job. */
    public void checkSender() {
        settings.mail().ifPresent(mail -> SmtpClient.sender(mail.from()));
    }
}
