package org.commonplace.kit;

/** Blueprints that cannot work as registered. The message names the culprit and the remedy. */
public final class RegistrationException extends RuntimeException {

    public RegistrationException(String message) {
        super(message);
    }
}
