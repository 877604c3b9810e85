package org.commonplace.kit;

/** Thrown when blueprints cannot work as registered. The message says what is wrong and how to fix it. */
public final class RegistrationException extends RuntimeException {

    public RegistrationException(String message) {
        super(message);
    }
}
