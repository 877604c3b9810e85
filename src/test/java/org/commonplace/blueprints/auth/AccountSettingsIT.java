package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AccountSettingsIT extends SiteTest {
    private TestMember member;

    @BeforeEach
    void signUp() {
        member = site.newMember();
    }

    @Test
    void aProfileShowsWhatWasSavedAsText() {
        submit("profile", Map.of("display_name", "Zoë <b>", "bio", "<script>Bakes</script>"))
                .expect(303);

        TestResponse profile = site.anonymous().get("/users/" + member.username());
        assertThat(profile.selectText("h1")).isEqualTo("Zoë <b>");
        assertThat(profile.selectText(".bio")).isEqualTo("<script>Bakes</script>");
        assertThat(profile.body()).doesNotContain("@example.org");
    }

    @Test
    void aRefusedProfileKeepsWhatWasTyped() {
        TestResponse refused = submit("profile", Map.of("display_name", "n".repeat(81), "bio", "Kept"))
                .expect(400);

        assertThat(refused.formValue("bio")).isEqualTo("Kept");
        assertThat(member.api().get("/api/v2/me").string("bio")).isEmpty();
    }

    @Test
    void aNewPasswordEndsEveryOtherSessionAndToken() {
        TestClient elsewhere = member.newBrowser();
        TestClient program = member.api();

        submit("password", Map.of("current_password", "not the one", "new_password", "another password"))
                .expect(400);
        elsewhere.get("/auth/settings").expect(200);
        submit("password", Map.of("current_password", Site.PASSWORD, "new_password", "another password"))
                .followRedirect()
                .expect(200);

        elsewhere.get("/auth/settings").expect(303);
        program.get("/api/v2/me").expect(401);
        site.anonymous().signIn(member.username(), Site.PASSWORD).expect(401);
        site.anonymous().signIn(member.username(), "another password").expect(303);
    }

    @Test
    void aNewAddressNeedsThePasswordAndMustBeFree() {
        String address = Site.unique("new") + "@example.org";

        assertThat(submit("email", Map.of("email", address, "password", "not the one"))
                        .expect(400)
                        .formValue("email"))
                .isEqualTo(address);
        submit("email", Map.of("email", "Admin@example.org", "password", Site.PASSWORD))
                .expect(409);
        assertThat(submit("email", Map.of("email", address, "password", Site.PASSWORD))
                        .expect(303)
                        .followRedirect()
                        .selectText(".notice"))
                .contains("Confirm it with the link");

        site.anonymous().signIn(address, Site.PASSWORD).expect(303);
    }

    @Test
    void anotherSessionIsListedAndCanBeRevoked() {
        TestClient phone =
                site.anonymous().with("User-Agent", "Mozilla/5.0 (Android 15; Mobile) Gecko/140.0 Firefox/140.0");
        phone.signIn(member.username(), Site.PASSWORD);

        TestResponse list = member.browser().get("/auth/sessions");
        assertThat(list.selectText("#sessions")).contains("Firefox on Android", "This browser");
        list.submit("#sessions form", Map.of()).followRedirect().expect(200);

        phone.get("/auth/settings").expect(303);
    }

    @Test
    void aTokenIsShownOnceAndCanBeRevokedOnlyByItsOwner() {
        TestResponse made =
                member.browser().get("/auth/sessions").submit("form[action$=sessions]", Map.of("name", "Script"));
        String token = made.html().expectFirst("#secret").val();
        TestClient program = site.anonymous().withToken(token);
        int id = program.get("/api/v2/tokens")
                .json()
                .getJsonArray("tokens")
                .getJsonObject(0)
                .getInt("id");

        site.newMember().api().delete("/api/v2/tokens/" + id).expect(404);
        TestResponse list = member.browser().get("/auth/sessions");
        assertThat(list.body()).contains("Script").doesNotContain(token);
        list.submit("#tokens .rows form", Map.of()).expect(303);

        program.get("/api/v2/me").expect(401);
    }

    private TestResponse submit(String form, Map<String, String> typed) {
        return member.browser().get("/auth/settings").submit("form[action$=" + form + "]", typed);
    }
}
