package org.commonplace.core.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.URI;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OidcSettingsTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "https://id.example.org",
                "https://id.example.org/application/o/family/",
                "http://127.0.0.1:9000/realms/a",
                "http://localhost:9000"
            })
    void theIssuerIsKeptExactlyAndTheSecretIsNotShown(String issuer) {
        OidcSettings settings = read(Map.of("ISSUER", issuer, "CLIENT_ID", "site", "CLIENT_SECRET", "hunter2"))
                .orElseThrow();

        assertThat(settings.issuer()).isEqualTo(issuer);
        assertThat(settings.name()).isEqualTo(URI.create(issuer).getHost());
        assertThat(settings.admitsEveryone()).isFalse();
        assertThat(settings.toString()).doesNotContain("hunter2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id.example.org",
                "http://id.example.org",
                "http://127.0.0.1.example.org",
                "https://id.example.org?a=b",
                "https://a b"
            })
    void anIssuerWithoutTlsOrMalformedIsRefused(String issuer) {
        assertThatThrownBy(() -> read(Map.of("ISSUER", issuer, "CLIENT_ID", "site")))
                .hasMessageContaining("COMMONPLACE_OIDC_ISSUER takes an https address");
    }

    @Test
    void theIssuerAndTheClientComeTogether() {
        assertThat(read(Map.of())).isEmpty();
        assertThatThrownBy(() -> read(Map.of("ISSUER", "https://id.example.org")))
                .hasMessageContaining("COMMONPLACE_OIDC_CLIENT_ID is missing");
        assertThatThrownBy(() -> read(Map.of("CLIENT_ID", "site")))
                .hasMessageContaining("COMMONPLACE_OIDC_ISSUER is missing");
    }

    private static Optional<OidcSettings> read(Map<String, String> values) {
        return OidcSettings.read(new SettingSource(property -> Optional.ofNullable(
                values.get(SettingSource.variableOf(property).replace("COMMONPLACE_OIDC_", "")))));
    }
}
