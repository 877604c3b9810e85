package org.commonplace.blueprints.auth.passkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.StringReader;
import java.net.URI;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.kit.BaseUrl;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.TestPasskey;

class WebAuthnResponseTest {
    private static final String ORIGIN = "https://example.org";
    private static final RelyingParty PARTY = new RelyingParty(BaseUrl.of(URI.create(ORIGIN)), List.of(ORIGIN));
    private static final JsonObject OPTIONS = read(
            SampleExport.json("{'challenge': 'c2FtcGxl', 'rp': {'id': 'example.org'}, 'user': {'id': 'bWVtYmVy'}}"));

    private final TestPasskey authenticator = new TestPasskey();
    private final String registration = authenticator.create(OPTIONS, ORIGIN);

    @Property(seed = "1", tries = 100)
    void anAssertionIsRefusedAfterAnyChangeToWhatIsSigned(@ForAll Random dice) {
        Passkey passkey = new Passkey(
                new User("sample", "sample@example.org", "", false, Instant.EPOCH),
                "Phone",
                PARTY.id(),
                new WebAuthnResponse(registration, PARTY).verifyRegistration(),
                Instant.EPOCH);
        String assertion = authenticator.sign(OPTIONS);
        String changed = damaged(dice, assertion, dice.nextBoolean() ? "clientDataJSON" : "authenticatorData");

        assertThat(new WebAuthnResponse(assertion, PARTY).verifyAssertion(passkey))
                .isEqualTo(new WebAuthnResponse.Assertion("sample", "member", 0));
        assertThatThrownBy(() -> new WebAuthnResponse(changed, PARTY).verifyAssertion(passkey))
                .isInstanceOf(Refusal.Malformed.class);
    }

    @Property(seed = "2", tries = 200)
    void aDamagedRegistrationIsReadOrRefused(@ForAll Random dice) {
        String changed = dice.nextBoolean()
                ? damaged(dice, registration, "attestationObject")
                : Mutations.ofJson(dice, registration, "AAAA = - _");

        FuzzText.unlessRejected(Refusal.Malformed.class, new WebAuthnResponse(changed, PARTY)::verifyRegistration)
                .ifPresent(result -> assertThat(result.challenge()).isEqualTo("sample"));
    }

    private static String damaged(Random dice, String response, String part) {
        String encoded = read(response).getJsonObject("response").getString(part);
        return response.replace(
                encoded,
                Secrets.encode(Mutations.ofBytes(dice, Base64.getUrlDecoder().decode(encoded))));
    }

    private static JsonObject read(String json) {
        return Json.createReader(new StringReader(json)).readObject();
    }
}
