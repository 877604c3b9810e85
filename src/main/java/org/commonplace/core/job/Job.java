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
import org.jspecify.annotations.Nullable;

/** Work that is still to do. A job that is done is deleted. */
@Entity
@Table(name = "jobs")
public class Job {
    /** With these waits, the last attempt comes about three days after the first. */
    static final int MOST_ATTEMPTS = 84;

    private static final Duration LONGEST_WAIT = Duration.ofHours(1);

    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String type;
    private String subject;

    /** The type again, for a routine. It is unique, so that nodes which start together add only one. */
    @Column(updatable = false)
    private @Nullable String routine;

    private int attempts;
    private String lastError = "";
    private Instant createdAt;
    private @Nullable Instant runAt;

    protected Job() {}

    Job(String type, String subject, boolean isRoutine, Instant now, Instant runAt) {
        this.type = type;
        this.subject = subject;
        this.routine = isRoutine ? type : null;
        this.createdAt = now;
        this.runAt = runAt;
    }

    /** Empty when it is time to give up. */
    static Optional<Duration> waitAfter(int failures) {
        Duration wait = Duration.ofSeconds(1L << Math.min(failures, 20));
        return Optional.of(wait.compareTo(LONGEST_WAIT) < 0 ? wait : LONGEST_WAIT)
                .filter(unused -> failures < MOST_ATTEMPTS);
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

    /** Null once it has been given up. */
    public @Nullable Instant runAt() {
        return runAt;
    }
}
