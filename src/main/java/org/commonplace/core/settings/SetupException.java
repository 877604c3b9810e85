package org.commonplace.core.settings;

/** Something the operator must mend before the site can start. The message says what, and how. */
public final class SetupException extends RuntimeException {

    public static final String HEADLINE = "Commonplace cannot start. ";

    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
