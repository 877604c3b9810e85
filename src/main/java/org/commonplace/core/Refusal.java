package org.commonplace.core;

import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A request that the rules do not allow. It rolls the transaction back, and its message is fit for the user. */
public abstract sealed class Refusal extends RuntimeException {
    private final Problems problems;

    private Refusal(String message, Problems problems) {
        super(message);
        this.problems = problems;
    }

    private Refusal(String message) {
        this(message, new Problems());
    }

    /** What to mend, by field. Empty where no single field is to blame. */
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

    /** Input that cannot be read at all, so that no field is to blame. */
    public static final class Malformed extends Refusal {
        public Malformed(String message) {
            super(message);
        }

        public Malformed(String message, @Nullable Throwable cause) {
            super(message);
            initCause(cause);
        }
    }

    /** Input past a limit on size. */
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

    /** Something that does not exist, or that the viewer may not know of. */
    public static final class Missing extends Refusal {
        public Missing() {
            super("There is nothing here that you can see");
        }
    }

    /** Something that the viewer may see but not do. */
    public static final class Denied extends Refusal {
        public Denied(String message) {
            super(message);
        }
    }

    /** A sign-up that the site's mode, or a spent invite, does not let through. */
    public static final class SignUpClosed extends Refusal {
        public SignUpClosed(String message) {
            super(message);
        }
    }

    /** Something that the state of the site does not allow just now. */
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

    /** A sign-in that failed. It does not say which half was wrong. */
    public static final class BadCredentials extends Refusal {
        public BadCredentials() {
            this("That user name or password is not right");
        }

        /** For someone who has given the right password, and so may know why it is of no use. */
        public BadCredentials(String reason) {
            super(reason);
        }
    }

    /** Something to try again later. */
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
