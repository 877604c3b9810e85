package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignUpIT extends SiteTest {
    private final String name = Site.unique("cook");
    private final String email = name + "@example.org";

    @Test
    void aNewcomerSignsUpAndIsSignedIn() {
        TestResponse home = register(name, email, Site.PASSWORD).followRedirect();

        assertThat(home.selectText(".notice")).isEqualTo("Welcome, " + name + ".");
        assertThat(home.client().get("/auth/settings").expect(200).formValue("email"))
                .isEqualTo(email);
        home.client().get("/admin/invites").expect(403);
    }

    @Test
    void anAddressIsOneAccountWhateverItsCase() {
        register(name, "i" + email, Site.PASSWORD).expect(303);
        String shouted = ("i" + email).toUpperCase(Locale.ROOT);

        site.anonymous().signIn(shouted, Site.PASSWORD).expect(303);
        site.anonymous().signIn(name.toUpperCase(Locale.ROOT), Site.PASSWORD).expect(303);
        assertThat(register(name + "2", shouted, Site.PASSWORD).expect(409).selectText("#email-help"))
                .contains("already has an account");
        assertThat(register(name.toUpperCase(Locale.ROOT), email, Site.PASSWORD)
                        .expect(409)
                        .selectText("#username-help"))
                .contains("is taken");
    }

    @ParameterizedTest
    @CsvSource({"a,100", "語,30", "🎉,1024", "b,8"})
    void everyCharacterOfALongPasswordCounts(String character, int length) {
        // One repeated character would be refused as too easy to guess.
        String allButLast = "q7#vLx2" + character.repeat(length - 8);
        register(name, email, allButLast + character).expect(303);

        site.anonymous().signIn(name, allButLast + character).expect(303);
        site.anonymous().signIn(name, allButLast + "x").expect(401);
    }

    @ParameterizedTest
    @CsvSource({"7,at least 8", "1025,'1,024'"})
    void aRefusedPasswordLeavesNothingBehind(int length, String limit) {
        TestResponse refused = register(name, email, "z".repeat(length)).expect(400);

        assertThat(refused.selectText("#password-help .error")).contains(limit);
        assertThat(List.of(refused.formValue("username"), refused.formValue("email"), refused.formValue("password")))
                .containsExactly(name, email, "");
        site.anonymous().get("/users/" + name).expect(404);
        refused.submit(Map.of("password", Site.PASSWORD)).expect(303);
    }

    @Test
    void everyProblemIsNamedBesideItsField() {
        TestResponse refused = register("two words", "nobody", "short").expect(400);

        assertThat(refused.html().select("[aria-invalid=true]").eachAttr("name"))
                .containsExactly("username", "email", "password");
    }

    @Test
    void signUpsThatRaceForANameMakeOneAccount() {
        List<Integer> statuses = Concurrently.run(
                4,
                i -> site.anonymous()
                        .post("/api/v2/users", Map.of("username", name, "email", i + email, "password", Site.PASSWORD))
                        .status());

        assertThat(statuses).containsExactlyInAnyOrder(201, 409, 409, 409);
    }

    @Test
    void anInviteIsSpentOnlyByASignUpThatSucceeds() {
        String link = site.admin()
                .browser()
                .get("/admin/invites")
                .submit("form[action$=invites]", Map.of())
                .html()
                .expectFirst("#secret")
                .val();

        TestResponse refused = site.anonymous()
                .get(link)
                .submit(Map.of("username", name, "email", email, "password", "short"))
                .expect(400);
        refused.submit(Map.of("password", Site.PASSWORD)).expect(303);

        assertThat(site.anonymous().get(link).expect(403).selectText("main")).contains("has been used");
    }

    @Test
    void aWithdrawnInviteNoLongerWorks() {
        TestMember admin = site.admin();
        String link = admin.api().send("POST", "/api/v2/invites").expect(201).string("url");

        admin.browser().get("/admin/invites").submit(".rows form", Map.of()).expect(303);

        site.anonymous().get(link).expect(403);
        site.newMember().api().send("POST", "/api/v2/invites").expect(403);
    }

    private TestResponse register(String username, String address, String password) {
        return site.anonymous()
                .get("/auth/register")
                .submit(Map.of("username", username, "email", address, "password", password));
    }
}
