package org.commonplace.core.tls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.settings.SettingSource;
import org.commonplace.core.settings.SetupException;
import org.commonplace.core.settings.TlsSettings;
import org.commonplace.testing.CertificateAuthority;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrustStoresTest {
    private static final TlsSettings UNSET = new TlsSettings(Optional.empty(), Optional.empty());

    @TempDir
    static Path directory;

    private static CertificateAuthority authority;

    @BeforeAll
    static void makeAuthority() {
        authority = new CertificateAuthority(directory, "Sample authority");
    }

    @Test
    void payarasOwnStoreGivesWayToThatOfTheJdk() throws Exception {
        Path payaras = authority.writeTrustStore(directory.resolve("cacerts.p12"), "PKCS12", "s1as");

        KeyStore chosen = TrustStores.choose(UNSET, Optional.of(payaras)).orElseThrow();

        assertThat(chosen.getCertificateAlias(authority.certificate())).isNull();
        assertThat(chosen.size()).isGreaterThan(50);
    }

    @Test
    void payarasStoreIsKnownByItsPlaceIfItCannotBeRead() throws Exception {
        Path domain = directory.resolve("domain1");
        Path locked = authority.writeTrustStore(
                Files.createDirectories(domain.resolve("config")).resolve("cacerts.p12"),
                "PKCS12",
                "s1as",
                "another password");
        System.setProperty("com.sun.aas.instanceRoot", domain.toString());
        try {
            assertThat(TrustStores.choose(UNSET, Optional.of(locked))
                            .orElseThrow()
                            .size())
                    .isGreaterThan(50);
        } finally {
            System.clearProperty("com.sun.aas.instanceRoot");
        }
    }

    @Test
    void aStoreWithAPasswordOfItsOwnNeedsThatSetting() throws Exception {
        Path locked =
                authority.writeTrustStore(directory.resolve("locked.p12"), "PKCS12", "sample", "another password");
        TlsSettings withPassword = new TlsSettings(Optional.of(locked), Optional.of("another password"));

        assertThat(TrustStores.choose(withPassword, Optional.empty())
                        .orElseThrow()
                        .size())
                .isOne();
        assertThatThrownBy(() -> TrustStores.choose(naming(locked), Optional.empty()))
                .hasMessageContaining("needs COMMONPLACE_TRUST_STORE_PASSWORD");
    }

    @Test
    void anyOtherFileThatJavasPropertyNamesIsTrusted() throws Exception {
        Path own = authority.writeTrustStore(directory.resolve("own.p12"), "PKCS12", "sample");

        assertThat(TrustStores.choose(UNSET, Optional.of(own))
                        .orElseThrow()
                        .aliases()
                        .nextElement())
                .isEqualTo("sample");
        assertThat(TrustStores.choose(UNSET, Optional.of(Path.of("NONE")))).isEmpty();
        assertThat(TrustStores.choose(UNSET, Optional.empty())).isEmpty();
    }

    @Test
    void theSettingTakesEachFormatAndEvenPayarasStore() throws Exception {
        Path pem = authority.writePem(directory.resolve("one.pem"));
        for (Path file : List.of(
                pem,
                Files.writeString(directory.resolve("notes.pem"), "# Our authority\r\n" + Files.readString(pem) + "\n"),
                authority.writeTrustStore(directory.resolve("store.jks"), "JKS", "sample"),
                authority.writeTrustStore(directory.resolve("store.p12"), "PKCS12", "s1as"))) {
            KeyStore chosen = TrustStores.choose(naming(file), Optional.empty()).orElseThrow();

            assertThat(chosen.size()).isOne();
            assertThat(chosen.getCertificateAlias(authority.certificate())).isNotNull();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void noCertificateIsLostAfterAByteOrderMark(String charset) throws Exception {
        String one = "\uFEFF"
                + Files.readString(authority.writePem(directory.resolve("marked.pem")))
                        .strip() + "\n";
        Path file = Files.write(
                directory.resolve("marked.pem"),
                (one + one).replaceAll("\r?\n", "\r\n").getBytes(charset));

        assertThat(TrustStores.choose(naming(file), Optional.empty())
                        .orElseThrow()
                        .size())
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Some text", "-----BEGIN CERTIFICATE-----\nAAAA\n-----END CERTIFICATE-----\n"})
    void aFileWithoutACertificateIsRefused(String content) throws Exception {
        TlsSettings settings = naming(Files.writeString(directory.resolve("bad.pem"), content));

        assertThatThrownBy(() -> TrustStores.choose(settings, Optional.empty()))
                .isInstanceOf(SetupException.class)
                .hasMessageContainingAll("COMMONPLACE_TRUST_STORE takes", "bad.pem");
    }

    @Test
    void aMissingFileIsRefused() {
        assertThatThrownBy(() -> naming(directory.resolve("missing.pem")))
                .hasMessageContainingAll("COMMONPLACE_TRUST_STORE takes a file", "missing.pem");
    }

    private static TlsSettings naming(Path file) {
        return TlsSettings.read(new SettingSource(
                property -> Optional.of(file.toString()).filter(value -> property.endsWith(".store"))));
    }
}
