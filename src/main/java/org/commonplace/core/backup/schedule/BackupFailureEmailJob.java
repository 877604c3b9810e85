package org.commonplace.core.backup.schedule;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;

/** Emails one admin that the scheduled backup has failed, unless a later attempt has succeeded by then. */
@ApplicationScoped
public class BackupFailureEmailJob implements JobHandler {
    static final String TYPE = "mail.backup";

    @Inject
    BackupScheduleService schedules;

    @Inject
    UserService users;

    @Inject
    SiteProfileService site;

    @Inject
    LanguageService languages;

    @Inject
    BackupUrls urls;

    @Inject
    Mailer mailer;

    @Inject
    TransactionRunner transactions;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String adminId) {
        transactions
                .call(() -> users.activeAdmins().stream()
                        .filter(admin -> admin.id() == Long.parseLong(adminId))
                        .findFirst()
                        .flatMap(admin -> schedules.load().failure().map(failure -> compose(admin, failure))))
                .ifPresent(mailer::send);
    }

    private Email compose(User admin, BackupSchedule.Failure failure) {
        String name = site.load().name();
        return languages.email(
                admin.email(),
                admin.messageLanguage(),
                msg("The backup of {site} has failed", name),
                msg("""
                The backup of {site} has failed for this reason:

                {reason}

                Tell whoever runs the server. You can see the backups and try again here:

                {url}
                """, name, failure.reason(), urls.backups()));
    }
}
