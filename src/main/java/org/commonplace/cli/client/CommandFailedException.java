package org.commonplace.cli.client;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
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

    /** Describes an I/O failure for the user, because the JDK's message is often only the path. */
    static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException missing) {
            return "There is no file or folder " + missing.getFile();
        }
        if (failure instanceof AccessDeniedException denied) {
            return "This user has no access to " + denied.getFile();
        }
        return requireNonNullElse(failure.getMessage(), failure.toString());
    }
}
