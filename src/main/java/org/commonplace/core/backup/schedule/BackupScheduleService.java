package org.commonplace.core.backup.schedule;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.backup.SiteRestored;
import org.commonplace.core.crypto.Age;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.settings.BackupSettings;

/** Reads and changes the schedule of backups. */
@ApplicationScoped
@Transactional
public class BackupScheduleService {
    @PersistenceContext
    EntityManager em;

    @Inject
    BackupSettings settings;

    @Inject
    Jobs jobs;

    @Inject
    AuditService audit;

    @Inject
    UserService users;

    @Inject
    Mailer mailer;

    @Inject
    Clock clock;

    /** Fields that are absent keep their values. An empty passphrase ends encryption. */
    public record Change(Optional<Boolean> enabled, Optional<Long> keep, Optional<String> passphrase) {}

    public BackupSchedule load() {
        return em.find(BackupSchedule.class, BackupSchedule.ID);
    }

    public BackupDirectory directory() {
        return new BackupDirectory(settings.directory());
    }

    /** Whether the change could cost the site its backups, so that a stolen session or token must not be enough for it. */
    public boolean needsReauthentication(Change change) {
        validate(change);
        return change.passphrase().isPresent()
                || change.keep().filter(count -> count < load().kept()).isPresent();
    }

    /** The schedule takes the admin's time zone. A backup starts at once if they are switched on, or if the passphrase changes. */
    public BackupSchedule change(User admin, Change change) {
        validate(change);
        BackupSchedule schedule = lock();
        boolean isDifferent = !schedule.isEnabled() || change.passphrase().isPresent();
        schedule.change(
                change.enabled().orElse(schedule.isEnabled()),
                change.keep().map(Math::toIntExact).orElse(schedule.kept()),
                admin.timeZone().orElse(schedule.timeZone()));
        change.passphrase()
                .ifPresent(text ->
                        schedule.setKey(text.isEmpty() ? Optional.empty() : Optional.of(Age.generateKey(text))));
        if (schedule.isEnabled() && isDifferent) {
            queueBackup();
        }
        audit.record(
                admin,
                "backups.changed",
                "%s, %d kept%s"
                        .formatted(
                                schedule.isEnabled() ? "on" : "off",
                                schedule.kept(),
                                change.passphrase()
                                        .map(text -> text.isEmpty() ? ", no passphrase" : ", new passphrase")
                                        .orElse("")));
        return schedule;
    }

    private static void validate(Change change) {
        new Problems()
                .check(
                        change.keep()
                                .filter(count -> count < 1 || count > BackupSchedule.MAX_KEPT)
                                .isEmpty(),
                        "keep",
                        msg("Keep from 1 to {max} backups", BackupSchedule.MAX_KEPT))
                .check(
                        change.passphrase()
                                .filter(text ->
                                        !text.isEmpty() && text.codePoints().count() < Age.MIN_PASSPHRASE_LENGTH)
                                .isEmpty(),
                        "passphrase",
                        msg("The passphrase needs at least {limit} characters", Age.MIN_PASSPHRASE_LENGTH))
                .check(
                        change.passphrase()
                                .filter(text ->
                                        text.length() > 1000 || text.chars().anyMatch(Character::isISOControl))
                                .isEmpty(),
                        "passphrase",
                        msg("The passphrase must be one line of at most {limit} characters", 1000))
                .refuseIfAny();
    }

    public void backUpNow() {
        if (!lock().isEnabled()) {
            throw new Refusal.Conflict(msg("Switch backups on first"));
        }
        queueBackup();
    }

    private void queueBackup() {
        jobs.cancel(RequestedBackupJob.TYPE, "");
        jobs.add(RequestedBackupJob.TYPE, "");
    }

    /** A restored schedule may be older than the backups in the directory, and must not delete them in one night. */
    void onSiteRestored(@Observes SiteRestored signal) {
        jobs.cancel(RequestedBackupJob.TYPE, "");
        BackupSchedule schedule = lock();
        int existing = Math.min(directory().list().size(), BackupSchedule.MAX_KEPT);
        schedule.change(schedule.isEnabled(), Math.max(schedule.kept(), existing), schedule.timeZone());
    }

    void recordSuccess() {
        lock().clearFailure();
    }

    void recordFailure(String reason) {
        BackupSchedule schedule = lock();
        if (schedule.isEnabled() && schedule.recordFailure(reason, clock.instant()) && mailer.isAvailable()) {
            users.activeAdmins().stream()
                    .filter(User::canReceiveEmail)
                    .forEach(admin -> jobs.add(BackupFailureEmailJob.TYPE, admin.id()));
        }
    }

    private BackupSchedule lock() {
        return em.find(BackupSchedule.class, BackupSchedule.ID, LockModeType.PESSIMISTIC_WRITE);
    }
}
