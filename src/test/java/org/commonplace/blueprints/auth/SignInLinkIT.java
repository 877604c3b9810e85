package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class SignInLinkIT extends PrivateSiteTest {
    private static final AtomicInteger NETWORKS = new AtomicInteger();

    @Test
    void aLinkSurvivesAScannerSignsInOnceAndLeadsToTheEntry() {
        TestMember member = site.newMember();
        TestResponse post = admin.publishPost(Map.of());
        TestClient phone = visitor();
        TestResponse login = phone.get(post.string("url")).followRedirect();
        phone.get(login.html().expectFirst("a:contains(sign-in link)").absUrl("href"))
                .submit(Map.of("email", member.email()))
                .expect(303);
        String link = mail.await(member.email(), "Sign in").link();

        assertThat(visitor().get(link).expect(200).setCookieHeaders()).noneMatch(cookie -> cookie.contains("session"));
        List<TestResponse> pages =
                Stream.generate(() -> visitor().get(link)).limit(3).toList();
        List<TestResponse> answers = Concurrently.run(3, i -> pages.get(i).submit(Map.of()));

        assertThat(answers).map(TestResponse::status).containsExactlyInAnyOrder(303, 400, 400);
        assertThat(answers)
                .filteredOn(answer -> answer.status() == 303)
                .allSatisfy(answer ->
                        assertThat(answer.followRedirect().selectText("h1")).isEqualTo(post.string("title")));
        assertThat(visitor().get(link).expect(400).selectText("main")).contains("has been used", "Send me a link");
        assertThat(member.api().get("/api/v2/me").json().getBoolean("email_verified"))
                .isTrue();
    }

    @Test
    void theApiAnswersAlikeForEveryAddressAndExchangesALinkForAToken() {
        TestMember member = site.newMember();
        ask(visitor(), "nobody@example.org").expect(202);
        ask(visitor(), member.email()).expect(202);
        Map<String, String> token = tokenSentTo(member);

        visitor()
                .put("/api/v2/password-resets", Map.of("token", token.get("token"), "password", "another password"))
                .expect(400);
        String apiToken =
                visitor().put("/api/v2/sign-in-links", token).expect(200).string("token");

        assertThat(visitor().withToken(apiToken).get("/api/v2/me").string("username"))
                .isEqualTo(member.username());
        visitor().put("/api/v2/sign-in-links", token).expect(400);
        assertThat(mail.receivedBy("nobody@example.org", "")).isEmpty();
    }

    @Test
    void aNewPasswordEndsALink() {
        TestMember member = site.newMember();
        ask(visitor(), member.email()).expect(202);
        Map<String, String> token = tokenSentTo(member);

        member.browser()
                .get("/auth/settings")
                .submit(
                        "form[action$=password]",
                        Map.of("current_password", Site.PASSWORD, "new_password", "another password"))
                .expect(303);

        visitor().put("/api/v2/sign-in-links", token).expect(400);
    }

    @Test
    void neitherOneCallerNorManyCanFloodAMailbox() {
        TestMember member = site.newMember();
        TestMember last = site.newMember();
        TestClient caller = visitor();

        assertThat(Stream.generate(() -> ask(caller, member.email()).status()).limit(6))
                .contains(429);
        IntStream.range(0, 6).forEach(i -> ask(visitor(), member.email()).expect(202));
        ask(visitor(), last.email()).expect(202);

        mail.await(last.email(), "Sign in");
        assertThat(mail.receivedBy(member.email(), "Sign in")).hasSize(5);
    }

    private Map<String, String> tokenSentTo(TestMember member) {
        return Map.of("token", mail.await(member.email(), "Sign in").link().replaceFirst(".*token=", ""));
    }

    private TestClient visitor() {
        return site.anonymous().with("X-Forwarded-For", "198.18.7." + NETWORKS.incrementAndGet());
    }

    private static TestResponse ask(TestClient caller, String email) {
        return caller.post("/api/v2/sign-in-links", Map.of("email", email));
    }
}
