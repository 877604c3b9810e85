package org.commonplace.core.tls;

import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLPeerUnverifiedException;

/** Explains why a server's TLS certificate was rejected. */
public final class CertificateErrors {
    private CertificateErrors() {}

    /** Returns the end of a sentence that starts with "The certificate", or empty if the connection failed for another reason. */
    public static Optional<String> describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .flatMap(cause -> describeOne(cause).stream())
                .reduce((outer, inner) -> inner);
    }

    private static Optional<String> describeOne(Throwable cause) {
        if (cause instanceof CertificateExpiredException || cause instanceof CertificateNotYetValidException) {
            return Optional.of("has expired or is not valid yet");
        }
        if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
            return Optional.of(
                    "is not from a trusted authority. Whoever runs this site can name one with COMMONPLACE_TRUST_STORE");
        }
        // Java reports a wrong host name with the general exception, and everything else with a subclass.
        return cause instanceof SSLPeerUnverifiedException || cause.getClass() == CertificateException.class
                ? Optional.of("is for another host name")
                : Optional.empty();
    }
}
