package org.commonplace.core.tls;

import static org.commonplace.core.i18n.Message.msg;

import java.security.cert.CertPathBuilderException;
import java.security.cert.CertPathValidatorException;
import java.security.cert.CertificateException;
import java.security.cert.CertificateExpiredException;
import java.security.cert.CertificateNotYetValidException;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.net.ssl.SSLPeerUnverifiedException;
import org.commonplace.core.i18n.Message;

/** Explains why a server's TLS certificate was rejected. */
public final class CertificateErrors {
    private CertificateErrors() {}

    /**
     * What is wrong with a certificate.
     *
     * @param ending the end of an English sentence that starts with "The certificate", for a job's error
     * @param aboutSite a whole sentence for a member who tried to fetch from the site
     */
    public record Reason(String ending, Message aboutSite) {}

    /** Returns empty if the connection failed for another reason. */
    public static Optional<Reason> describe(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(50)
                .flatMap(cause -> describeOne(cause).stream())
                .reduce((outer, inner) -> inner);
    }

    private static Optional<Reason> describeOne(Throwable cause) {
        if (cause instanceof CertificateExpiredException || cause instanceof CertificateNotYetValidException) {
            return Optional.of(new Reason(
                    "has expired or is not valid yet", msg("That site's certificate has expired or is not valid yet")));
        }
        if (cause instanceof CertPathBuilderException || cause instanceof CertPathValidatorException) {
            return Optional.of(
                    new Reason(
                            "is not from a trusted authority. Whoever runs this site can name one with COMMONPLACE_TRUST_STORE",
                            msg(
                                    "That site's certificate is not from a trusted authority. Whoever runs this site can name one with COMMONPLACE_TRUST_STORE")));
        }
        // Java reports a wrong host name with the general exception, and everything else with a subclass.
        return cause instanceof SSLPeerUnverifiedException || cause.getClass() == CertificateException.class
                ? Optional.of(
                        new Reason("is for another host name", msg("That site's certificate is for another host name")))
                : Optional.empty();
    }
}
