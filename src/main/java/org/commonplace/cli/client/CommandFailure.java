package org.commonplace.cli.client;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Set;

/** Why a command, or one item of its work, cannot be done. The message is fit to print. */
public final class CommandFailure extends RuntimeException {
    private final int status;

    public CommandFailure(String message) {
        this(message, 0);
    }

    CommandFailure(String message, int status) {
        super(message);
        this.status = status;
    }

    /** The site's answer, or 0 if there was none. */
    public int status() {
        return status;
    }

    /** Whether it was this item that the site refused, so that the next is worth sending. */
    public boolean isAboutTheItem() {
        return Set.of(400, 409, 413, 415, 500).contains(status);
    }

    /** The JDK's own message for these is often only the path. */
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
