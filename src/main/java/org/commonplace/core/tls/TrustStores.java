package org.commonplace.core.tls;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.KeyStoreException;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.util.Optional;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.TlsSettings;
import org.commonplace.core.text.CharsetDetector;
import org.jspecify.annotations.Nullable;

/** Chooses and reads the trust store for outgoing TLS. */
final class TrustStores {
    /** The alias of the certificate that Payara generates for itself. */
    private static final String PAYARA_ALIAS = "s1as";

    private static final String PAYARA_DOMAIN = "com.sun.aas.instanceRoot";

    private TrustStores() {}

    /** Returns empty if Java's default should apply: no store is configured, and the system property is unset or names no readable store. */
    static Optional<KeyStore> choose(TlsSettings settings, Optional<Path> javaProperty) {
        if (settings.trustStore().isPresent()) {
            Path file = settings.trustStore().get();
            return Optional.of(read(file, settings.password().orElseGet(TlsSettings::javaPassword))
                    .orElseThrow(() -> new SetupException(
                            "COMMONPLACE_TRUST_STORE takes a PEM, PKCS #12 or JKS file with at least one certificate, not '%s'. A store with a password of its own needs COMMONPLACE_TRUST_STORE_PASSWORD."
                                    .formatted(file))));
        }
        Optional<KeyStore> named = javaProperty.flatMap(file -> read(file, TlsSettings.javaPassword()));
        // Payara points Java's property at its own list, which lacks many current root certificates.
        boolean isPayaraStore =
                javaProperty.filter(TrustStores::isPayaraTrustStore).isPresent()
                        || named.filter(TrustStores::hasPayaraCertificate).isPresent();
        return isPayaraStore ? Optional.of(readJdkTrustStore()) : named;
    }

    /** Recognizes Payara's store by its path, because it cannot be opened here if the domain has a custom master password. */
    private static boolean isPayaraTrustStore(Path file) {
        String domain = System.getProperty(PAYARA_DOMAIN);
        return domain != null
                && file.normalize()
                        .equals(Path.of(domain, "config", "cacerts.p12").normalize());
    }

    private static boolean hasPayaraCertificate(KeyStore store) {
        try {
            return store.containsAlias(PAYARA_ALIAS);
        } catch (KeyStoreException notLoaded) {
            throw new IllegalStateException(notLoaded);
        }
    }

    private static KeyStore readJdkTrustStore() {
        Path file = TlsSettings.jdkTrustStore();
        return read(file, TlsSettings.javaPassword())
                .orElseThrow(() -> new SetupException(
                        "The JDK has no certificates in %s. Install them, or set COMMONPLACE_TRUST_STORE."
                                .formatted(file)));
    }

    /** Returns empty if the file holds no certificate. A JKS file can be read without its password. */
    private static Optional<KeyStore> read(Path file, String password) {
        return readKeyStore(file, null)
                .or(() -> readKeyStore(file, password.toCharArray()))
                .or(() -> readPem(file));
    }

    private static Optional<KeyStore> readKeyStore(Path file, char @Nullable [] password) {
        try {
            KeyStore store = KeyStore.getInstance(file.toFile(), password);
            return store.size() > 0 ? Optional.of(store) : Optional.empty();
        } catch (GeneralSecurityException | IOException | IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    private static Optional<KeyStore> readPem(Path file) {
        try (InputStream in = new ByteArrayInputStream(withoutByteOrderMarks(Files.readAllBytes(file)))) {
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            for (Certificate certificate :
                    CertificateFactory.getInstance("X.509").generateCertificates(in)) {
                store.setCertificateEntry(String.valueOf(store.size()), certificate);
            }
            return store.size() > 0 ? Optional.of(store) : Optional.empty();
        } catch (GeneralSecurityException | IOException unreadable) {
            return Optional.empty();
        }
    }

    /** Java silently skips a certificate that follows a byte order mark, which Windows editors write. A DER file is not changed. */
    private static byte[] withoutByteOrderMarks(byte[] content) {
        String text = new String(content, CharsetDetector.guess(content));
        return text.contains("-----BEGIN ") ? text.replace("\uFEFF", "").getBytes(UTF_8) : content;
    }
}
