package org.commonplace.blueprints.auth;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.QrScanner;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class JoiningIT extends PrivateSiteTest {
    @BeforeEach
    void requireInvites() {
        changeSite(Map.of("sign_up", "invite"));
    }

    @Test
    void oneLinkLetsInItsNumberOfPeopleEvenAtTheSameMoment() {
        TestResponse group = admin.makeGroup("Sample family");
        String label = Site.unique("Family ");
        String invite = admin.api()
                .post("/api/v2/invites", Map.of("label", label, "uses", 3, "group_ids", List.of(group.id())))
                .expect(201)
                .string("invite");
        site.signUp(invite);
        assertThat(admin.browser().get("/admin/invites").selectText("#invites li:contains(" + label + ")"))
                .contains("2 of 3 uses left", "Sample family");

        List<Integer> statuses = Concurrently.run(5, i -> {
            String name = Site.unique("sample");
            return site.anonymous()
                    .post(
                            "/api/v2/users",
                            Map.of(
                                    "username",
                                    name,
                                    "email",
                                    name + "@example.org",
                                    "password",
                                    Site.PASSWORD,
                                    "invite",
                                    invite))
                    .status();
        });

        assertThat(statuses).containsExactlyInAnyOrder(201, 201, 403, 403, 403);
        assertThat(admin.api().get(group.header("Location")).strings("members")).hasSize(4);
        assertThat(admin.api().get("/api/v2/invites").fieldOfEach("invites", "label"))
                .doesNotContain(label);
    }

    @Test
    void anInviteAddsNobodyToAGroupThatItsMakerNoLongerManages() {
        TestMember other = site.newMemberInvitedBy(admin);
        TestResponse group = admin.makeGroup("Sample", other);
        String invite = admin.api()
                .post("/api/v2/invites", Map.of("group_ids", List.of(group.id())))
                .string("invite");
        admin.api()
                .delete(group.header("Location") + "/members/" + admin.username())
                .expect(204);

        site.signUp(invite).api().get(group.header("Location")).expect(404);
    }

    @Test
    void aLinkHasAQrCodeAndStopsWorkingWhenItIsWithdrawn() throws Exception {
        TestResponse refused = admin.browser()
                .get("/admin/invites")
                .submit("#link", Map.of("label", "Sample label", "uses", "0"))
                .expect(400);
        TestResponse made = refused.submit("#link", Map.of("uses", "5")).expect(200);
        String link = made.html().expectFirst("#secret").val();

        assertThat(QrScanner.scan(made.html().expectFirst(".qr svg"))).isEqualTo(link);
        assertThat(site.anonymous().get(link).expect(200).body()).doesNotContain("Sample label");
        made.submit("#invites li:contains(Sample label) form", Map.of()).expect(303);
        site.anonymous().get(link).expect(403);
    }

    @Test
    void theJoinPageNamesTheInviterAndNeedsNoUserName() {
        TestResponse invite = admin.api().send("POST", "/api/v2/invites");
        String suffix = Site.unique("");
        TestResponse form = site.anonymous().get(invite.string("url"));
        assertThat(form.selectText(".lead"))
                .isEqualTo("sample_admin invites you to " + changeSite(Map.of()).string("name") + ".");

        TestResponse refused = form.submit(Map.of(
                        "display_name",
                        "Бабушка " + suffix,
                        "username",
                        "Jürgen",
                        "email",
                        suffix + "@example.org",
                        "password",
                        Site.PASSWORD,
                        "time_zone",
                        "Asia/Tokyo"))
                .expect(400);
        TestResponse joined = refused.submit(Map.of("username", "")).expect(303);

        assertThat(refused.selectText("#username-help")).contains("You could use jurgen");
        assertThat(joined.setCookieHeaders())
                .anyMatch(cookie -> cookie.startsWith("commonplace_session") && cookie.contains("Max-Age"));
        assertThat(new TestMember(site, "babuska_" + suffix)
                        .api()
                        .get("/api/v2/me")
                        .json())
                .containsEntry("display_name", Json.createValue("Бабушка " + suffix))
                .containsEntry("time_zone", Json.createValue("Asia/Tokyo"))
                .containsEntry("digest", Json.createValue("weekly"));
        site.anonymous().get("/auth/register/username?name=sample_admin").expect(403);
    }
}
