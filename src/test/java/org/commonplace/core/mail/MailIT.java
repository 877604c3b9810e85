package org.commonplace.core.mail;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SubPathSiteTest.PUBLIC_URL;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.MockRefusingMailServer;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

/** Tests email over real SMTP, from a site under a sub-path and behind a proxy. */
class MailIT extends SubPathSiteTest {
    private static final AtomicInteger VISITORS = new AtomicInteger(100);

    @Test
    void anAddressGetsNotificationsOnlyOnceItIsConfirmed() {
        TestMember member = site.newMember();
        TestMember friend = site.newMember();
        MockMailServer.ReceivedEmail confirmation = mail.await(member.email(), "Confirm your address");
        friend.publishNote("Early, @" + member.username());

        TestResponse question = site.anonymous().get(confirmation.link());
        assertThat(member.api().get("/api/v2/me").json().getBoolean("email_verified"))
                .isFalse();
        question.submit(Map.of()).expect(303);
        TestResponse note = friend.publishNote("Grüße 語, @" + member.username());

        MockMailServer.ReceivedEmail letter = mail.await(member.email(), "mentioned you");
        assertThat(letter.from()).contains("Sample Café", "site@example.org");
        assertThat(letter.subject()).contains("Grüße 語");
        assertThat(letter.link()).isEqualTo(note.string("url")).startsWith(PUBLIC_URL);
        assertThat(letter.text()).contains(PUBLIC_URL + "/auth/notifications");
    }

    @Test
    void aNewAddressMustBeConfirmedByItsOwnLink() {
        TestMember member = site.newMember();
        String oldLink = mail.await(member.email(), "Confirm").link();
        site.anonymous().get(oldLink).submit(Map.of()).expect(303);
        String local = Site.unique("new");

        member.browser()
                .get("/auth/settings")
                .submit("form[action$=email]", Map.of("email", local + "@bücher.example", "password", Site.PASSWORD))
                .expect(303);

        assertThat(member.api().get("/api/v2/me").json().getBoolean("email_verified"))
                .isFalse();
        site.anonymous().get(oldLink).submit(Map.of()).expect(400);
        site.anonymous()
                .get(mail.await(local + "@xn--bcher-kva.example", "Confirm").link())
                .submit(Map.of())
                .expect(303);
    }

    @Test
    void aResetLinkWorksOnceAndEndsEverySession() {
        TestMember member = site.newMember();
        TestClient browser = member.browser();
        TestClient api = member.api();
        TestClient visitor = visitor().with("X-Forwarded-Host", "example.com");

        TestResponse unknown = visitor.get("/auth/reset")
                .submit(Map.of("email", "nobody@example.org"))
                .followRedirect();
        TestResponse known = visitor.get("/auth/reset")
                .submit(Map.of("email", member.email().toUpperCase(Locale.ROOT)))
                .followRedirect();

        assertThat(withoutRandomValues(known)).isEqualTo(withoutRandomValues(unknown));
        String link = mail.await(member.email(), "Reset").link();
        assertThat(link).startsWith(PUBLIC_URL + "/auth/reset?token=");
        assertThat(mail.receivedBy("nobody@example.org", "")).isEmpty();
        TestResponse form =
                visitor.get(link).submit(Map.of("password", "short")).expect(400);
        assertThat(Concurrently.run(
                        2,
                        i -> form.submit(Map.of("password", "a new password")).status()))
                .containsExactlyInAnyOrder(303, 400);
        assertThat(visitor.get(link).expect(400).selectText("#token-help")).contains("has been used");
        browser.get("/auth/settings").expect(303);
        api.get("/api/v2/me").expect(401);
        visitor.signIn(member.username(), "a new password").expect(303);
    }

    @Test
    void nobodyCanFloodAMailboxWithResets() {
        TestMember member = mail.confirmedMember(site);
        TestClient one = visitor();
        Map<String, String> request = Map.of("email", member.email());

        assertThat(IntStream.range(0, 4)
                        .mapToObj(i ->
                                one.post("/api/v2/password-resets", request).status()))
                .containsExactly(202, 202, 202, 429);
        IntStream.range(0, 4)
                .forEach(i -> visitor().post("/api/v2/password-resets", request).expect(202));

        mail.confirmedMember(site); // Jobs run in order, so the resets are done by now.
        assertThat(mail.receivedBy(member.email(), "Reset")).hasSize(5);
    }

    @Test
    void aMailedInviteAdmitsOnePersonAndConfirmsTheirAddress() {
        String name = Site.unique("guest");
        String email = name + "@example.org";
        TestResponse invites = site.admin().browser().get("/admin/invites");
        assertThat(invites.submit(Map.of("email", email)).followRedirect().selectText(".rows"))
                .contains(email);
        assertThat(invites.submit(Map.of("email", "admin@example.org"))
                        .expect(409)
                        .formValue("email"))
                .isEqualTo("admin@example.org");

        String link = mail.await(email, "invites you").link();
        site.anonymous()
                .get(link)
                .submit(Map.of("username", name, "email", email, "password", Site.PASSWORD))
                .expect(303);

        assertThat(new TestMember(site, name).api().get("/api/v2/me").json().getBoolean("email_verified"))
                .isTrue();
        site.anonymous().get(link).expect(403);
    }

    @Test
    void aMailServerThatIsDownLosesNoMailFailsNoRequestAndLeaksNothing() {
        TestMember reader = mail.confirmedMember(site);
        TestMember author = mail.confirmedMember(site);
        TestClient admin = site.admin().api();
        reader.api()
                .put(
                        "/api/v2/me/notification-choices",
                        Map.of("choices", List.of(Map.of("topic", "mention", "site", false, "mail", true))));
        TestMember newcomer;
        mail.close();
        try {
            TestResponse withdrawn = author.publishNote("Withdrawn @" + reader.username());
            author.publishNote("Kept @" + reader.username());
            newcomer = site.newMember();
            IntStream.range(0, 6)
                    .forEach(again -> newcomer.api()
                            .send("POST", "/api/v2/me/verification")
                            .expect(202));
            visitor()
                    .post("/api/v2/password-resets", Map.of("email", reader.email()))
                    .expect(202);
            Await.until(
                    "all four have failed",
                    () -> admin.get("/api/v2/admin/jobs").json().getInt("total") == 4);
            assertThat(site.admin().browser().get("/admin/jobs").selectText(".jobs"))
                    .contains("connect", "next at");
            author.api()
                    .put(withdrawn.header("Location"), Map.of("visibility", "private"))
                    .expect(200);
        } finally {
            mail.start();
        }

        String confirmation = mail.await(newcomer.email(), "Confirm").link();
        site.anonymous()
                .put("/api/v2/verifications", Map.of("token", confirmation.replaceFirst(".*=", "")))
                .expect(204);
        assertThat(newcomer.api().get("/api/v2/me").json().getBoolean("email_verified"))
                .isTrue();
        mail.await(reader.email(), "Kept");
        site.anonymous().get(mail.await(reader.email(), "Reset").link()).expect(200);
        Await.until(
                "no job is left", () -> admin.get("/api/v2/admin/jobs").json().getInt("total") == 0);
        assertThat(mail.receivedBy(reader.email(), "mentioned you")).hasSize(1);
        assertThat(reader.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                .isEmpty();
    }

    @Test
    void aJobThatCannotSucceedWaitsForAnAdmin() {
        TestMember admin = site.admin();
        Supplier<List<JsonObject>> failed = () -> admin.api()
                .get("/api/v2/admin/jobs")
                .json()
                .getJsonArray("jobs")
                .getValuesAs(JsonObject.class);
        admin.api()
                .post("/api/v2/invites/mail", Map.of("email", "sample@" + "x".repeat(70) + ".example"))
                .expect(202);
        Await.until("it has failed", () -> !failed.get().isEmpty());
        assertThat(failed.get().get(0).isNull("next_attempt_at")).isTrue();
        assertThat(admin.browser().get("/admin/").selectText(".problem")).startsWith("1 job failed");

        admin.browser()
                .get("/admin/jobs")
                .submit("form[action$=retry]", Map.of())
                .expect(303);
        Await.until("it has failed again", () -> failed.get().stream().anyMatch(job -> job.getInt("attempts") == 2));

        TestResponse page = admin.browser().get("/admin/jobs");
        page.submit("form[action$=discard]", Map.of()).expect(303);
        page.submit("form[action$=retry]", Map.of()).expect(409);
        assertThat(failed.get()).isEmpty();
    }

    @Test
    void emailsAreHeldWhileTheLoginIsRefusedAndSentOnceItWorks() throws IOException {
        TestMember held = memberWhoseEmailIsRefused("AUTH", "535 5.7.8 Wrong password");

        mail.confirmedMember(site);

        mail.await(held.email(), "Confirm");
    }

    @Test
    void aTestEmailSendsWhatWasHeldForTheSenderAddress() throws IOException {
        TestMember held = memberWhoseEmailIsRefused("MAIL", "553 5.7.1 Not your address");

        site.admin()
                .browser()
                .get("/admin/")
                .submit("#check-mail form", Map.of())
                .expect(303);

        mail.await(held.email(), "Confirm");
    }

    private TestMember memberWhoseEmailIsRefused(String command, String reply) throws IOException {
        mail.confirmedMember(site); // Jobs run in order, so the emails of earlier tests are sent by now.
        TestClient admin = site.admin().api();
        mail.close();
        try (MockRefusingMailServer refusing = new MockRefusingMailServer(mail.port(), Map.of(command, reply))) {
            TestMember member = site.newMember();
            Await.until(
                    "it has failed",
                    () -> admin.get("/api/v2/admin/jobs").json().getInt("total") == 1);
            assertThat(site.admin().browser().get("/admin/jobs").selectText(".jobs"))
                    .contains(reply, "given up");
            assertThat(refusing.commands())
                    .filteredOn(line -> line.startsWith(command))
                    .hasSize(1);
            return member;
        } finally {
            mail.start();
        }
    }

    @Test
    void theCleanUpsSucceed() {
        mail.confirmedMember(site); // Jobs run in order, so the jobs queued at start-up are done by now.

        assertThat(site.admin().api().get("/api/v2/admin/jobs").fieldOfEach("jobs", "type"))
                .noneMatch(type -> type.startsWith("clean."));
    }

    /** Returns a client with a new IP address, so that one test's requests do not count against another's rate limit. */
    private TestClient visitor() {
        return site.anonymous().with("X-Forwarded-For", "198.51.100." + VISITORS.incrementAndGet());
    }

    /** Each page view has a CSRF token and a passkey challenge of its own. */
    private static String withoutRandomValues(TestResponse page) {
        return page.body().replace(page.formValue("csrf_token"), "").replaceAll("challenge&#34;:&#34;[\\w-]+", "");
    }
}
