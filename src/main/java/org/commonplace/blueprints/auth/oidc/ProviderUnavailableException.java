package org.commonplace.blueprints.auth.oidc;

/** The provider does not answer, or answers in a way that only the operator can put right. The message is for the log. */
public final class ProviderUnavailableException extends RuntimeException {
    ProviderUnavailableException(String reason) {
        super(reason);
    }

    ProviderUnavailableException(String reason, Exception cause) {
        super(reason + ": " + cause.getMessage(), cause);
    }
}
