package org.commonplace.blueprints.auth.security;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestPasskey;
import org.junit.jupiter.api.Test;

class AccountProtectionIT extends SecurityTest {

    @Test
    void thePagesRefuseACommonPasswordAndTheApiOfTheFirstReleaseStillTakesOne() {
        TestMember member = site.newMember();
        String reset = admin.api()
                .send("POST", "/api/v2/admin/users/" + member.username() + "/reset-links")
                .string("url");
        String email = Site.unique("sample") + "@example.org";

        assertThat(List.of(
                        visitor().get("/auth/register").submit(Map.of("email", email, "password", "Password1")),
                        visitor().get(reset).submit(Map.of("password", member.username())),
                        member.browser()
                                .get("/auth/settings")
                                .submit(
                                        "form[action$=password]",
                                        Map.of("current_password", Site.PASSWORD, "new_password", "ILOVEYOU"))))
                .allSatisfy(page ->
                        assertThat(page.expect(400).selectText(".error")).contains("too easy to guess"));

        visitor()
                .post("/api/v2/users", Map.of("email", email, "password", "Password1"))
                .expect(201);
    }

    @Test
    void aMemberEndsAllTheirOtherSessionsAndAnAdminEndsTheLast() {
        TestMember member = site.newMember();
        TestClient other = member.newBrowser();
        member.token();

        member.browser()
                .get("/auth/security")
                .submit("#elsewhere form", Map.of())
                .expect(303);
        assertThat(Stream.of(member.browser(), other).map(SecurityTest::signedInAs))
                .containsExactly(member.username(), "");
        member.api().get("/api/v2/me").expect(401);

        admin.browser()
                .get("/admin/users/" + member.username())
                .submit("form[action$=sign-out]", Map.of())
                .expect(303);
        assertThat(signedInAs(member.browser())).isEmpty();

        TestClient left = member.newBrowser();
        new TestMember(site, member.username())
                .api()
                .delete("/api/v2/me/other-sessions")
                .expect(204);
        assertThat(signedInAs(left)).isEmpty();

        TestClient again = member.newBrowser();
        admin.api()
                .delete("/api/v2/admin/users/" + member.username() + "/sessions")
                .expect(204);
        assertThat(signedInAs(again)).isEmpty();
    }

    @Test
    void aMemberHearsThatTheirPasswordHasChanged() {
        TestMember member = mail.confirmedMember(site);

        member.browser()
                .get("/auth/settings")
                .submit(
                        "form[action$=password]",
                        Map.of("current_password", Site.PASSWORD, "new_password", "another sample password"))
                .expect(303);

        awaitNotice(member.email(), "password was changed");
    }

    @Test
    void aConfirmedAddressHearsThatItIsReplacedAndAStrangersIsNotFlooded() {
        TestMember member = mail.confirmedMember(site);
        String stranger = "other" + member.email();
        member.browser()
                .get("/auth/settings")
                .submit("form[action$=email]", Map.of("email", stranger, "password", Site.PASSWORD))
                .expect(303);
        awaitNotice(member.email(), "address was changed");

        IntStream.range(0, 12).forEach(i -> TestPasskey.addTo(member.browser()));

        // Jobs run in order, so every notice has been sent when this member's email arrives.
        mail.confirmedMember(site);
        assertThat(mail.receivedBy(stranger, "Security notice")).hasSize(10);
    }

    @Test
    void anOldSessionOfAnAccountWithOnlyAPasswordWorksAsBefore() {
        TestMember member = site.newMember();
        TestClient browser = member.browser();
        ageSessionsOf(member.username());

        browser.get("/auth/sessions")
                .submit("#tokens form[action$=sessions]", Map.of("name", "Script"))
                .expect(200);
        browser.get("/auth/settings")
                .submit("form[action$=email]", Map.of("email", "new" + member.email(), "password", Site.PASSWORD))
                .expect(303);
        assertThat(browser.get("/auth/security").html().select("#passkeys form, #totp form"))
                .isEmpty();
    }
}
