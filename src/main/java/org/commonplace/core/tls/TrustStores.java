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
import org.commonplace.core.text.Encodings;
import org.jspecify.annotations.Nullable;

/** Chooses and reads the trust store for outgoing TLS. */
final class TrustStores {
    /** The certificate that Payara makes for itself. */
    private static final String PAYARA_ALIAS = "s1as";

    private static final String PAYARA_DOMAIN = "com.sun.aas.instanceRoot";

    private TrustStores() {}

    /** Empty if Java is to choose: its property is not set, or names something other than a readable file. */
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
        boolean payaras = javaProperty.filter(TrustStores::isPayarasFile).isPresent()
                || named.filter(TrustStores::hasPayarasCertificate).isPresent();
        return payaras ? Optional.of(readJdks()) : named;
    }

    /** A domain with a master password of its own has a store that cannot be read here. */
    private static boolean isPayarasFile(Path file) {
        String domain = System.getProperty(PAYARA_DOMAIN);
        return domain != null
                && file.normalize()
                        .equals(Path.of(domain, "config", "cacerts.p12").normalize());
    }

    private static boolean hasPayarasCertificate(KeyStore store) {
        try {
            return store.containsAlias(PAYARA_ALIAS);
        } catch (KeyStoreException notLoaded) {
            throw new IllegalStateException(notLoaded);
        }
    }

    private static KeyStore readJdks() {
        Path file = TlsSettings.jdkTrustStore();
        return read(file, TlsSettings.javaPassword())
                .orElseThrow(() -> new SetupException(
                        "The JDK has no certificates in %s. Install them, or set COMMONPLACE_TRUST_STORE."
                                .formatted(file)));
    }

    /** Empty unless the file holds a certificate. A JKS file can be read without its password. */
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

    /** Java would silently skip a certificate that follows such a mark, which Windows editors write. A DER file is left as it is. */
    private static byte[] withoutByteOrderMarks(byte[] content) {
        String text = new String(content, Encodings.guess(content));
        return text.contains("-----BEGIN ") ? text.replace("\uFEFF", "").getBytes(UTF_8) : content;
    }
}
