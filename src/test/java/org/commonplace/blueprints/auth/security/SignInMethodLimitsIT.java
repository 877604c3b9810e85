package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.MockOidcProvider;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("once")
class SignInMethodLimitsIT extends SecurityTest {
    @Test
    void aMemberHasUpTo20PasskeysWithNamesOf80Characters() {
        TestMember member = site.newMember();
        IntStream.range(0, 20).forEach(i -> TestPasskey.addTo(member.browser()));

        assertThat(new TestPasskey()
                        .register(member.browser().get("/auth/security"))
                        .selectText("main"))
                .contains("20 passkeys");

        String first = "/api/v2/me/passkeys/"
                + member.api().get("/api/v2/me/sign-in-methods").json().getValue("/passkeys/0/id");
        assertThat(member.api().put(first, Map.of("name", "🎉".repeat(80))).status())
                .isBetween(200, 204);
        assertThat(member.api()
                        .put(first, Map.of("name", "a".repeat(81)))
                        .expect(400)
                        .string("message"))
                .contains("80 characters");
    }

    @Test
    void aMemberLinksUpTo10Accounts() {
        TestClient browser = site.newMember().browser();
        IntStream.range(0, 10).forEach(i -> provider.link(browser, MockOidcProvider.newPerson()));

        assertThat(provider.signIn(browser, "/auth/oidc", MockOidcProvider.newPerson())
                        .submit(Map.of())
                        .expect(409)
                        .selectText("main"))
                .contains("at most 10 accounts");
    }
}
