package org.commonplace.blueprints.auth.security;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.commonplace.testing.Await;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;

/** Base class for the tests of the ways to sign in, which run on a private site under a sub-path. */
abstract class SecurityTest extends PrivateSiteTest {
    private static final AtomicInteger NETWORKS = new AtomicInteger();

    /** Each has an address of its own, so that no test is delayed by another's failures. */
    TestClient visitor() {
        int number = NETWORKS.incrementAndGet();
        return site.anonymous().with("X-Forwarded-For", "198.19." + number / 256 + "." + number % 256);
    }

    /** Returns the user name that the browser is signed in as, or empty. */
    static String signedInAs(TestClient browser) {
        return browser.get("/auth/login")
                .html()
                .select("header a[href*=/users/]")
                .attr("href")
                .replaceFirst(".*/", "");
    }

    void ageSessionsOf(String username) {
        site.anonymous().send("POST", "/lab/age-sessions?" + username).expect(204);
    }

    /** Sends a form that the member's pages may not be offering. */
    static TestResponse post(TestClient browser, String address, Map<String, String> fields) {
        return browser.with("X-CSRF-Token", browser.get("/auth/logout").formValue("csrf_token"))
                .postForm(address, fields);
    }

    void awaitNotice(String address, String text) {
        Await.until(
                "the member is told: " + text,
                () -> mail.receivedBy(address, "Security notice").stream()
                        .anyMatch(email -> email.text().contains(text)));
    }

    TestResponse requestToken(TestMember member, String code) {
        return visitor()
                .post("/api/v2/tokens", Map.of("username", member.username(), "password", Site.PASSWORD, "code", code));
    }
}
