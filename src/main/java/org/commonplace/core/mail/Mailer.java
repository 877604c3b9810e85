package org.commonplace.core.mail;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.text.Texts;
import org.commonplace.core.tls.OutgoingTls;

/** Sends email by SMTP. With no SMTP server, the development profile logs each email and the testing profile captures it in memory. */
@ApplicationScoped
public class Mailer {
    private static final Logger LOG = Logger.getLogger(Mailer.class.getName());
    private static final int MAX_CAPTURED = 200;

    @Inject
    Settings settings;

    @Inject
    OutgoingTls tls;

    private final Deque<Email> captured = new ConcurrentLinkedDeque<>();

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
            new SmtpClient(settings.mail().get(), settings.siteUrl().getHost(), tls.context()).send(email);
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

    /** Returns the emails captured in the testing profile, newest first. */
    public List<Email> captured() {
        return List.copyOf(captured);
    }

    /** Is called at start-up, so that an invalid sender address fails the start and not a later job. */
    public void checkSender() {
        settings.mail().ifPresent(mail -> SmtpClient.sender(mail.from()));
    }
}
