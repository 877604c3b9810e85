package org.commonplace.blueprints.auth.passkey;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.BaseUrl;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RelyingPartyTest {

    @ParameterizedTest
    @CsvSource({
        "https://example.org:8443/club, ''",
        "http://localhost:8080, ''",
        "http://family.localhost, ''",
        "http://family.lan, starts with https",
        "http://127.0.0.1:8080, is a number",
        "https://192.168.1.5, is a number",
        "https://[::1]:8443, is a number"
    })
    void passkeysNeedANameAndASecureContext(String address, String obstacle) {
        String found = new RelyingParty(BaseUrl.of(URI.create(address)), List.of())
                .obstacle()
                .map(Message::toString)
                .orElse("");

        assertThat(found).contains(obstacle);
        assertThat(found.isEmpty()).isEqualTo(obstacle.isEmpty());
    }
}
