package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.Map;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

/** Client IP addresses are simulated with forwarding headers from a trusted proxy. Every connection is on loopback. */
class SignInRateLimitIT extends SubPathSiteTest {

    @Test
    void aGuesserIsSlowedWhileTheOwnerStillGetsIn() {
        String owner = site.newMember().username();
        TestClient ownLaptop = from("192.0.2.1");
        ownLaptop
                .signIn(owner, Site.PASSWORD)
                .followRedirect()
                .client()
                .get("/auth/logout")
                .submit(Map.of());

        assertThat(Concurrently.run(
                        6, i -> token(from("192.0.2.1"), owner, "guess " + i).status()))
                .containsExactlyInAnyOrder(401, 401, 401, 429, 429, 429);

        TestResponse slowed = from("192.0.2.1").signIn(owner, Site.PASSWORD).expect(429);
        assertThat(slowed.selectText(".notice")).contains("Too many failed sign-ins");
        assertThat(Integer.parseInt(slowed.header("Retry-After"))).isBetween(1, 15);
        token(from("192.0.2.99, 192.0.2.1"), owner.toUpperCase(Locale.ROOT), "guess")
                .expect(429);
        // A 429 here would reveal which account this email address belongs to.
        token(from("192.0.2.1"), owner + "@example.org", "guess").expect(401);
        ownLaptop.signIn(owner, Site.PASSWORD).expect(303);
        token(from("192.0.2.2"), owner, Site.PASSWORD).expect(200);
    }

    @Test
    void guessingFromManyAddressesLeavesEachOneTry() {
        String owner = site.newMember().username();
        for (int i = 1; i <= 12; i++) {
            token(from("198.51.100." + i), owner, "guess").expect(401);
        }

        assertThat(token(from("198.51.100.12"), owner, "guess").expect(429).string("message"))
                .contains("Try again in");
        token(from("198.51.100.200"), owner, Site.PASSWORD).expect(200);
    }

    @Test
    void guessingAtManyAccountsSlowsTheWholeNetwork() {
        for (int i = 1; i <= 12; i++) {
            token(from("2001:db8::" + i), "nobody" + i, "guess").expect(401);
        }

        token(from("2001:db8::ffff"), "somebody", "guess").expect(429);
    }

    private TestClient from(String address) {
        return site.anonymous().with("X-Forwarded-For", address);
    }

    private static TestResponse token(TestClient client, String login, String password) {
        return client.post("/api/v2/tokens", Map.of("username", login, "password", password));
    }
}
