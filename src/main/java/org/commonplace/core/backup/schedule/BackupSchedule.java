package org.commonplace.core.backup.schedule;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.crypto.Age;
import org.jspecify.annotations.Nullable;

/** What the admins have chosen for scheduled backups, and why the last one failed. The table has exactly one row. */
@Entity
@Table(name = "backup_schedule")
public class BackupSchedule {
    public static final LocalTime TIME = LocalTime.of(3, 0);
    public static final int MAX_KEPT = 365;

    static final long ID = 1;

    /** A failed backup is tried again every hour, which must not cause an email each time. */
    private static final Duration NOTICE_INTERVAL = Duration.ofHours(24);

    @Id
    private long id;

    private boolean enabled;
    private int kept;
    private String timeZone = "UTC";
    private String recipient = "";
    private String identityFile = "";
    private String failure = "";
    private @Nullable Instant failedAt;
    private @Nullable Instant notifiedAt;

    public record Failure(Instant failedAt, String reason) {}

    protected BackupSchedule() {}

    void change(boolean isEnabled, int keptCount, ZoneId zone) {
        enabled = isEnabled;
        kept = keptCount;
        timeZone = zone.getId();
        if (!enabled) {
            clearFailure();
        }
    }

    void setKey(Optional<Age.Key> key) {
        recipient = key.map(Age.Key::recipient).orElse("");
        identityFile = key.map(Age.Key::identityFile).orElse("");
    }

    public boolean isEnabled() {
        return enabled;
    }

    public int kept() {
        return kept;
    }

    public ZoneId timeZone() {
        return ZoneId.of(timeZone);
    }

    public boolean isEncrypted() {
        return !recipient.isEmpty();
    }

    Optional<Age.Key> key() {
        return isEncrypted() ? Optional.of(new Age.Key(recipient, identityFile)) : Optional.empty();
    }

    /** Whether no backup has been made since the scheduled time last passed. A backup that is dated in the future does not count. */
    boolean isDue(List<Instant> backups, Instant now) {
        LocalDate today = LocalDate.ofInstant(now, timeZone());
        Instant tonight = today.atTime(TIME).atZone(timeZone()).toInstant();
        Instant last = tonight.isAfter(now)
                ? today.minusDays(1).atTime(TIME).atZone(timeZone()).toInstant()
                : tonight;
        return enabled && backups.stream().noneMatch(made -> !made.isBefore(last) && !made.isAfter(now));
    }

    public Optional<Failure> failure() {
        return Optional.ofNullable(failedAt).map(time -> new Failure(time, failure));
    }

    /** Returns whether the admins should be told. */
    boolean recordFailure(String reason, Instant now) {
        failure = reason;
        failedAt = now;
        boolean isNews = notifiedAt == null || !now.isBefore(notifiedAt.plus(NOTICE_INTERVAL));
        if (isNews) {
            notifiedAt = now;
        }
        return isNews;
    }

    void clearFailure() {
        failure = "";
        failedAt = null;
        notifiedAt = null;
    }
}
