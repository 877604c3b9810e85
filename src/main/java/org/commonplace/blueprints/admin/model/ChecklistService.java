package org.commonplace.blueprints.admin.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.backup.LastBackup;
import org.commonplace.core.backup.schedule.BackupScheduleService;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.mail.Email;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.media.MediaProcessors;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.LanguageService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.BaseUrl;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Tells an admin what the site still lacks. */
@ApplicationScoped
public class ChecklistService {
    private static final Duration MAX_BACKUP_AGE = Duration.ofDays(30);

    @Inject
    Settings settings;

    @Inject
    LastBackup lastBackup;

    @Inject
    BackupScheduleService schedules;

    @Inject
    Mailer mailer;

    @Inject
    LanguageService languages;

    @Inject
    SiteProfileService site;

    @Inject
    Clock clock;

    @Inject
    MediaProcessors processors;

    /** {@code backup} is true if the last one is at most 30 days old. {@code outdatedLibheif} is a version that is too old for new iPhones. */
    public record Checklist(
            boolean mail,
            boolean publicUrl,
            boolean backup,
            @Nullable Instant lastBackupAt,
            boolean backupFailed,
            boolean video,
            boolean heic,
            @Nullable String outdatedLibheif)
            implements JsonOutput {}

    public Checklist read() {
        Optional<Instant> backup = lastBackup.time();
        return new Checklist(
                settings.mail().isPresent(),
                settings.publicUrl()
                        .filter(url -> !BaseUrl.of(url).isLoopback())
                        .isPresent(),
                backup.filter(clock.instant().minus(MAX_BACKUP_AGE)::isBefore).isPresent(),
                backup.orElse(null),
                schedules.load().failure().isPresent(),
                processors.ffmpeg().isAvailable(),
                processors.heic().isAvailable(),
                processors.heic().outdatedVersion().orElse(null));
    }

    /** Sends it during the request and not in a job, so that the admin sees at once why it failed. */
    public void sendTestEmail(User admin) {
        mailer.requireAvailable();
        String name = site.cached().name();
        Email email = languages.email(
                admin.email(),
                admin.messageLanguage(),
                msg("Test email from {site}", name),
                msg("""
                {site} can send email.

                Links in its emails start with this address. Check that it opens the site on your phone:
                {url}
                """, name, settings.siteUrl().toString()));
        try {
            mailer.send(email);
        } catch (IllegalStateException | JobHandler.Hopeless failure) {
            throw new Refusal.Conflict(msg(
                    "The email was not sent: {reason}",
                    Texts.excerpt(Texts.oneLine(String.valueOf(failure.getMessage())), 300)));
        }
        mailer.retryHeld();
    }
}
