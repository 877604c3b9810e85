package org.commonplace.cli.client;

import java.util.Set;

/** Thrown when a command, or one item of its work, fails. The message is written for the user. */
public final class CommandFailedException extends RuntimeException {
    private final int status;

    public CommandFailedException(String message) {
        this(message, 0);
    }

    CommandFailedException(String message, int status) {
        super(message);
        this.status = status;
    }

    /** Returns the HTTP status of the site's response, or 0 if there was no response. */
    public int status() {
        return status;
    }

    /** Whether the failure concerns only the current item, so that a batch can continue with the next one. */
    public boolean isItemFailure() {
        return Set.of(400, 409, 413, 415, 500).contains(status);
    }
}
