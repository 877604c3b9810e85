package org.commonplace.core;

import java.time.Duration;
import org.commonplace.annotation.ExtensionApi;
import org.jspecify.annotations.Nullable;

/** Rejects a request that breaks a rule. It rolls back the transaction, and its message can be shown to the user. */
@ExtensionApi
public abstract sealed class Refusal extends RuntimeException {
    private final Problems problems;

    private Refusal(String message, Problems problems) {
        super(message);
        this.problems = problems;
    }

    private Refusal(String message) {
        this(message, new Problems());
    }

    /** Returns the validation errors by field. It is empty if no single field caused the rejection. */
    public Problems problems() {
        return problems;
    }

    /** Input that breaks a rule. */
    public static final class Invalid extends Refusal {
        public Invalid(Problems problems) {
            super(problems.first(), problems);
        }

        public Invalid(String field, String message) {
            this(new Problems().add(field, message));
        }
    }

    /** Input that cannot be parsed at all, so the error belongs to no field. */
    public static final class Malformed extends Refusal {
        public Malformed(String message) {
            super(message);
        }

        public Malformed(String message, @Nullable Throwable cause) {
            super(message);
            initCause(cause);
        }
    }

    /** Input that exceeds a size limit. */
    public static final class TooLarge extends Refusal {
        public TooLarge(String field, String message) {
            super(message, new Problems().add(field, message));
        }
    }

    /** A name or address that someone already has. */
    public static final class Taken extends Refusal {
        public Taken(Problems problems) {
            super(problems.first(), problems);
        }
    }

    /** Something that does not exist, or whose existence is hidden from the viewer. */
    public static final class Missing extends Refusal {
        public Missing() {
            super("There is nothing here that you can see");
        }
    }

    /** An action that the viewer is not allowed to take on something that they can see. */
    public static final class Denied extends Refusal {
        public Denied(String message) {
            super(message);
        }
    }

    /** A sign-up that is rejected because of the site's sign-up mode or an invalid invite. */
    public static final class SignUpClosed extends Refusal {
        public SignUpClosed(String message) {
            super(message);
        }
    }

    /** An action that the current state of the site does not allow. */
    public static final class Conflict extends Refusal {
        public Conflict(String message) {
            super(message);
        }
    }

    /** A change based on a version that has since been replaced. */
    public static final class Stale extends Refusal {
        public Stale() {
            super("This entry has changed since you opened it");
        }
    }

    /** A failed sign-in. It does not reveal whether the user name or the password was wrong. */
    public static final class BadCredentials extends Refusal {
        public BadCredentials() {
            this("That user name or password is not right");
        }

        /** Use this only after the correct password was given, because the reason reveals the state of the account. */
        public BadCredentials(String reason) {
            super(reason);
        }
    }

    /** A request that hit a rate limit or a concurrency limit, and can be retried later. */
    public static final class Throttled extends Refusal {
        private final long seconds;

        public Throttled(String cause, Duration wait) {
            this(cause, Math.max(1, wait.plusMillis(999).toSeconds()));
        }

        private Throttled(String cause, long seconds) {
            super("%s. Try again in %d %s".formatted(cause, seconds, seconds == 1 ? "second" : "seconds"));
            this.seconds = seconds;
        }

        public long seconds() {
            return seconds;
        }
    }
}
