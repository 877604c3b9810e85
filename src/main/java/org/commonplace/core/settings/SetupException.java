package org.commonplace.core.settings;

/** A problem that the operator must fix before the site can start. The message says what is wrong and how to fix it. */
public final class SetupException extends RuntimeException {

    public static final String HEADLINE = "Commonplace cannot start. ";

    public SetupException(String message) {
        super(message);
    }

    public SetupException(String message, Throwable cause) {
        super(message, cause);
    }
}
