package org.commonplace.core.notification;

import static java.util.Objects.requireNonNull;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Emails a notification, if the recipient may still see it and still wants it when the job runs. */
@ApplicationScoped
public class NotificationEmailJob implements JobHandler {
    static final String TYPE = "mail.notification";

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    NotificationService notifications;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    NotificationUrls urls;

    @Inject
    SiteProfileService site;

    @Inject
    LanguageService languages;

    @Inject
    Mailer mailer;

    @Inject
    TransactionRunner transactions;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String notificationId) {
        transactions.call(() -> emailFor(Long.parseLong(notificationId))).ifPresent(mailer::send);
    }

    private Optional<Email> emailFor(long id) {
        return recipientOf(id)
                .filter(recipient -> recipient.isEmailVerified() && !recipient.isDisabled())
                .flatMap(recipient ->
                        findIfStillWanted(recipient, id).map(notification -> compose(recipient, notification)));
    }

    /** Reads only the recipient's id, because the notification's entry must be loaded by the query that checks its visibility. */
    private Optional<User> recipientOf(long id) {
        Select<Notification> row = new Select<>(em, Notification.class).where("e.id = :id", Map.of("id", id));
        return row.values("recipientId", Long.class).stream().findFirst().flatMap(users::byId);
    }

    private Optional<Notification> findIfStillWanted(User recipient, long id) {
        return notifications
                .visibleTo(recipient)
                .where("n.id = :id", Map.of("id", id))
                .first()
                .filter(notification -> requireNonNull(preferences.of(recipient).get(notification.topic()))
                        .mail());
    }

    private Email compose(User recipient, Notification notification) {
        String quote = notification.excerpt().map(text -> "> " + text + "\n\n").orElse("");
        return languages.email(
                recipient.email(),
                recipient.messageLanguage(),
                notification.sentence(),
                msg(
                        """
                {sentence}.

                {quote}{url}

                --\s
                Choose which mail {site} sends you:
                {preferencesUrl}
                """,
                        notification.sentence(),
                        quote,
                        urls.subjectOf(notification),
                        site.load().name(),
                        urls.preferences()));
    }
}
