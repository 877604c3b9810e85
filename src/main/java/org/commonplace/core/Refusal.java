package org.commonplace.core;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Duration;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.i18n.Message;
import org.jspecify.annotations.Nullable;

/** Rejects a request that breaks a rule. It rolls back the transaction, and its message can be shown to the user. */
@ExtensionApi
public abstract sealed class Refusal extends RuntimeException {
    private final Problems problems;

    private final Message text;

    private Refusal(Message text, Problems problems) {
        super(text.toString());
        this.text = text;
        this.problems = problems;
    }

    private Refusal(Message text) {
        this(text, new Problems());
    }

    /** The message before translation. {@link #getMessage} has it in English. */
    public Message text() {
        return text;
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
            this(field, Message.lookUp(message));
        }

        public Invalid(String field, Message message) {
            this(new Problems().add(field, message));
        }
    }

    /** Input that cannot be parsed at all, so the error belongs to no field. */
    public static final class Malformed extends Refusal {
        public Malformed(String message) {
            this(Message.lookUp(message));
        }

        public Malformed(Message message) {
            super(message);
        }

        public Malformed(String message, @Nullable Throwable cause) {
            this(Message.lookUp(message), cause);
        }

        public Malformed(Message message, @Nullable Throwable cause) {
            super(message);
            initCause(cause);
        }
    }

    /** Input that exceeds a size limit. */
    public static final class TooLarge extends Refusal {
        /** For a whole request, which has no field to blame. */
        public TooLarge(Message message) {
            super(message);
        }

        public TooLarge(String field, String message) {
            this(field, Message.lookUp(message));
        }

        public TooLarge(String field, Message message) {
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
            super(msg("There is nothing here that you can see"));
        }
    }

    /** An action that the viewer is not allowed to take on something that they can see. */
    public static final class Denied extends Refusal {
        public Denied(String message) {
            this(Message.lookUp(message));
        }

        public Denied(Message message) {
            super(message);
        }
    }

    /** A sign-up that is rejected because of the site's sign-up mode or an invalid invite. */
    public static final class SignUpClosed extends Refusal {
        public SignUpClosed(String message) {
            this(Message.lookUp(message));
        }

        public SignUpClosed(Message message) {
            super(message);
        }
    }

    /** An action that the current state of the site does not allow. */
    public static final class Conflict extends Refusal {
        public Conflict(String message) {
            this(Message.lookUp(message));
        }

        public Conflict(Message message) {
            super(message);
        }
    }

    /** A change based on a version that has since been replaced. */
    public static final class Stale extends Refusal {
        public Stale() {
            super(msg("This entry has changed since you opened it"));
        }
    }

    /** A failed sign-in. It does not reveal whether the user name or the password was wrong. */
    public static final class BadCredentials extends Refusal {
        public BadCredentials() {
            this(msg("That user name or password is not right"));
        }

        public BadCredentials(String reason) {
            this(Message.lookUp(reason));
        }

        /** Use this only after the correct password was given, because the reason reveals the state of the account. */
        public BadCredentials(Message reason) {
            super(reason);
        }
    }

    /** A sign-in that has passed its first step, and lacks the code of the account's second factor. */
    public static final class CodeRequired extends Refusal {
        public CodeRequired() {
            super(msg("Enter the code from your authenticator app, or a recovery code"));
        }
    }

    /** A request that hit a rate limit or a concurrency limit, and can be retried later. */
    public static final class Throttled extends Refusal {
        private final long seconds;

        public Throttled(String cause, Duration wait) {
            this(Message.lookUp(cause), wait);
        }

        public Throttled(Message cause, Duration wait) {
            this(cause, Math.max(1, wait.plusMillis(999).toSeconds()));
        }

        private Throttled(Message cause, long seconds) {
            super(msg(
                    "{cause}. Try again in {seconds, plural, one {# second} other {{seconds, number, ::group-off} seconds}}",
                    cause,
                    seconds));
            this.seconds = seconds;
        }

        public long seconds() {
            return seconds;
        }
    }
}
