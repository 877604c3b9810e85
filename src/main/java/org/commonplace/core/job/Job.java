package org.commonplace.core.job;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** A background job in the queue. A finished job is deleted, unless it is recurring. */
@ExtensionApi
@Entity
@Table(name = "jobs")
public class Job {
    /** With the delays of {@link #retryDelay}, the last attempt comes about three days after the first. */
    static final int MAX_ATTEMPTS = 84;

    private static final Duration MAX_RETRY_DELAY = Duration.ofHours(1);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String type;
    private String subject;

    /** The type if the job is recurring, otherwise null. The column is unique, so nodes that start together add the job only once. */
    @Column(updatable = false)
    private @Nullable String routine;

    private int attempts;
    private String lastError = "";
    private Instant createdAt;
    private @Nullable Instant runAt;

    protected Job() {}

    Job(String type, String subject, boolean isRecurring, Instant now, Instant runAt) {
        this.type = type;
        this.subject = subject;
        this.routine = isRecurring ? type : null;
        this.createdAt = now;
        this.runAt = runAt;
    }

    /** Returns the delay before the next attempt (exponential backoff), or empty if no attempts are left. */
    static Optional<Duration> retryDelay(int failures) {
        Duration wait = Duration.ofSeconds(1L << Math.min(failures, 20));
        return Optional.of(wait.compareTo(MAX_RETRY_DELAY) < 0 ? wait : MAX_RETRY_DELAY)
                .filter(unused -> failures < MAX_ATTEMPTS);
    }

    public long id() {
        return id;
    }

    public String type() {
        return type;
    }

    public String subject() {
        return subject;
    }

    public int attempts() {
        return attempts;
    }

    public String lastError() {
        return lastError;
    }

    public Instant createdAt() {
        return createdAt;
    }

    /** Returns the time of the next attempt, or null if the job has failed permanently. */
    public @Nullable Instant runAt() {
        return runAt;
    }
}
