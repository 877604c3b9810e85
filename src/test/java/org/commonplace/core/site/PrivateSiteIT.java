package org.commonplace.core.site;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PrivateSiteIT extends PrivateSiteTest {
    /** The routes come from the running site, so they include those of its extensions. */
    @Test
    void noRouteShowsAnythingToAnAnonymousVisitor() {
        String marker = Site.unique("marker");
        changeSite(Map.of("privacy", "open", "about", marker));
        TestMember owner = site.newMember();
        owner.api()
                .put("/api/v2/me", Map.of("display_name", marker, "bio", marker))
                .expect(200);
        String avatar = setAvatar(owner);
        RouteFixtures fixtures = new RouteFixtures(owner, marker, "sample.txt");
        owner.browser().get("/guestbook/").submit(Map.of("text", marker)).expect(303);
        String key = admin.publishPost(Map.of("visibility", "unlisted"))
                .string("url")
                .replaceFirst(".*key=", "");
        Stream.of("/", "/feed.atom", "/users/" + owner.username())
                .forEach(page -> assertThat(QueryCounts.awaitCacheHit(site.anonymous(), page)
                                .body())
                        .contains(marker));
        changeSite(Map.of("privacy", "private", "sign_up", "invite"));

        List<String> open = new ArrayList<>();
        List<JsonObject> routes = routes();
        for (JsonObject route : routes) {
            for (String address : fixtures.addresses(
                    route.getString("path").replaceAll("\\{(?!(id|comment|username|uuid|name|tag)}).*?}", "display"))) {
                for (String query : List.of("?q=sample", "?key=" + key)) {
                    TestResponse response = site.anonymous().send(route.getString("method"), address + query);
                    assertThat(response.body()
                                    + response.httpResponse().headers().map())
                            .as(response.url())
                            .doesNotContain(marker);
                    if (!address.contains(owner.username())) {
                        assertThat(response.body()).as(response.url()).doesNotContain(owner.username());
                    }
                    if (!asksForSignIn(response) && query.startsWith("?q")) {
                        open.add(route.getString("path"));
                    }
                }
            }
        }

        assertThat(routes)
                .hasSizeGreaterThan(300)
                .anyMatch(route -> route.getString("path").startsWith("/guestbook"));
        assertThat(open)
                .isNotEmpty()
                .allMatch(
                        path -> path.matches(
                                "/auth/(login|logout|register|reset|verify|link|code|passkey|oidc$|oidc/callback).*|/healthz|/manifest.webmanifest|/service-worker.js|/offline|/appearance/(logo/.*|accent.css)|/events/calendar.ics|/notifications/unsubscribe|/api(/v2)?/(users|tokens|password-resets|verifications|sign-in-links)"));
        Stream.of("/nowhere", "/api/v2/nowhere", "/api/v2/users", "/api/openapi.json", avatar)
                .forEach(address -> assertThat(asksForSignIn(site.anonymous().get(address)))
                        .as(address)
                        .isTrue());
        site.anonymous().get(avatar + "?key=" + key).expect(404);
        assertThat(site.anonymous().get("/").followRedirect().html().select("a").eachAttr("href"))
                .allMatch(href -> href.matches("#top|/club/|/club/auth/.*"));
        assertThat(site.newMemberInvitedBy(admin).browser().get("/").body()).contains(marker);
        changeSite(Map.of("about", ""));
    }

    @Test
    void anUnlistedLinkShowsItsEntryAndItsAuthorsNameOnly() {
        TestMember author = site.newMember();
        TestMember other = site.newMember();
        author.api().put("/api/v2/me", Map.of("display_name", "Sample author")).expect(200);
        setAvatar(author);
        RouteFixtures fixtures = new RouteFixtures(author);
        String elsewhere = author.uploadPhoto(SampleImages.jpeg(8, 8), Map.of("visibility", "public"))
                .expect(201)
                .string("url");

        for (String kind : List.of("photo", "post", "note", "album", "snippet", "recipe", "event")) {
            TestResponse entry = fixtures.entry(kind);
            other.comment(entry, "A private remark");
            other.api().send("PUT", "/api/v2/entries/" + entry.id() + "/like").expect(204);
            String url = author.api()
                    .put(entry.header("Location"), Map.of("visibility", "unlisted"))
                    .string("url");

            TestResponse page = site.anonymous().get(url).expect(200);

            assertThat(page.body())
                    .as(kind)
                    .contains("Sample author")
                    .doesNotContain(
                            "A private remark",
                            "1 like",
                            "1 comment",
                            other.username(),
                            author.username(),
                            "class=\"avatar");
            assertThat(page.html().select("a").eachAttr("abs:href")).doesNotContain(elsewhere);
            page.html()
                    .select("main img, a[href*=/raw/], a[href*=/zip], a[href*=/cook], a[href*=/print], a[href*=.ics]")
                    .forEach(part -> site.anonymous()
                            .get(part.absUrl(part.hasAttr("src") ? "src" : "href"))
                            .expect(200));
            assertThat(asksForSignIn(site.anonymous().get(url + "x"))).isTrue();
            site.anonymous()
                    .get(entry.header("Location") + url.substring(url.indexOf('?')))
                    .expect(401);
        }
    }

    @Test
    void anEntryThatNamesNoAudienceGetsTheSitesDefault(@TempDir Path directory) throws IOException {
        TestMember author = site.newMember();
        RouteFixtures fixtures = new RouteFixtures(author);

        assertThat(Stream.of("photo", "post", "note", "album", "snippet", "recipe", "event")
                        .map(kind -> fixtures.entry(kind).string("visibility")))
                .containsOnly("members");
        String source = admin.api()
                .post("/api/v2/recipes", Map.of("title", "Tea", "steps", List.of("Pour."), "visibility", "public"))
                .header("Location");
        assertThat(author.api().send("POST", source + "/copies").string("visibility"))
                .isEqualTo("members");
        author.browser()
                .get("/guestbook/")
                .submit(Map.of("text", "From a jar of release 0.1.0"))
                .expect(303);
        Path note = Files.writeString(
                Files.createDirectory(directory.resolve("notes")).resolve("note.md"), Site.unique("Text "));
        cli().run("blog", "import-markdown", note.getParent(), "--as", author.username())
                .expectSuccess();
        assertThat(author.api()
                        .get("/api/v2/entries?author=" + author.username())
                        .fieldOfEach("entries", "visibility"))
                .hasSize(10)
                .containsOnly("members");
        changeSite(Map.of("default_visibility", "followers"));
        assertThat(author.publishNote("Text").string("visibility")).isEqualTo("followers");
        assertThat(author.browser().get("/journal/new").formValue("visibility")).isEqualTo("followers");
        admin.api()
                .put("/api/v2/admin/site", Map.of("default_visibility", "groups"))
                .expect(400);
        changeSite(Map.of("privacy", "open", "default_visibility", "public"));
        assertThat(changeSite(Map.of("privacy", "private")).string("default_visibility"))
                .isEqualTo("members");
    }

    @Test
    void openingTheSiteFirstSaysHowManyEntriesWillAppear() {
        int before = changeSite(Map.of()).json().getInt("public_entries");
        TestResponse post = admin.publishPost(Map.of("visibility", "public"));
        admin.publishPost(Map.of("visibility", "public", "status", "draft"));
        admin.publishPost(Map.of());

        TestResponse asked = admin.browser()
                .get("/admin/privacy")
                .submit(Map.of("privacy", "open"))
                .expect(200);

        assertThat(asked.selectText("#opening")).contains(String.format(Locale.ENGLISH, "%,d public entr", before + 1));
        site.anonymous().get(post.string("url")).expect(303);
        asked.submit(Map.of()).expect(303);
        assertThat(site.anonymous().get(post.string("url")).expect(200).selectText("article .badge"))
                .isEqualTo("Public");
        assertThat(changeSite(Map.of()).strings("hidden_blueprints")).isEmpty();
    }

    @Test
    void aHiddenBlueprintIsGoneAndItsDataIsBackWithIt() {
        awaitEarlierAnnouncements();
        TestMember member = site.newMember();
        String word = Site.unique("w");
        TestResponse note = member.publishNote(word);
        admin.comment(note, "A remark");
        admin.comment(member.publishPost(Map.of()), "A remark");

        changeSite(Map.of("hidden_blueprints", List.of("timeline", "guestbook")));

        Stream.of(note.string("url"), "/timeline/", "/guestbook/", "/entries/" + note.id())
                .forEach(page -> member.browser().get(page).expect(404));
        member.api().get(note.header("Location")).expect(404);
        member.api().post("/api/v2/notes", Map.of("content", "Text")).expect(404);
        site.anonymous().get(note.header("Location")).expect(401);
        assertThat(member.browser().get("/").body()).doesNotContain(word, "/timeline", "/guestbook");
        assertThat(member.api().get("/api/v2/search?q=" + word).fieldOfEach("entries", "url"))
                .isEmpty();
        assertThat(member.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                .containsExactly("comment");
        assertThat(member.browser().get("/notifications").selectText(".notifications"))
                .contains("commented on");
        Stream.of("auth", "nothing")
                .forEach(name -> admin.api()
                        .put("/api/v2/admin/site", Map.of("hidden_blueprints", List.of(name)))
                        .expect(400));

        changeSite(Map.of("hidden_blueprints", List.of()));

        assertThat(member.browser().get(note.string("url")).expect(200).body()).contains(word, "A remark");
    }

    @Test
    void aNewMemberIsToldOfEverythingWithoutFollowingAnyone() {
        TestMember reader = site.newMember();
        TestMember author = site.newMember();
        TestResponse seen = author.publishPost(Map.of("visibility", "private"));
        author.api()
                .put(seen.header("Location"), Map.of("visibility", "members"))
                .expect(200);
        assertThat(reader.browser().get("/").selectText("#confirm-address")).contains(reader.email());
        TestResponse unseen = author.publishNote("Unseen");
        reader.publishNote("Mine");

        assertThat(reader.browser().get("/").html().select(".card:has(.unseen)").eachAttr("id"))
                .containsExactly("entry-" + unseen.id());
        assertThat(reader.browser().get("/").html().select(".unseen")).isEmpty();
        assertThat(reader.browser().get("/timeline/").selectText(".card")).contains("Unseen");
        Await.until(
                "the reader is told of both",
                () -> reader.api()
                        .get("/api/v2/notifications")
                        .fieldOfEach("notifications", "url")
                        .containsAll(List.of(seen.string("url"), unseen.string("url"))));
    }

    @Test
    void theChecklistSaysWhatIsMissingAndSendsATestEmail(@TempDir Path directory) {
        cli().run("backup", directory.resolve("backup.zip")).expectSuccess();

        TestResponse dashboard = admin.browser().get("/admin/");

        assertThat(dashboard
                        .html()
                        .select("#check-mail .badge, #check-address .badge, #check-backup .badge")
                        .eachText())
                .containsExactly("Done", "Done", "Done");
        assertThat(dashboard.selectText("#check-sign-up")).contains("anyone can make an account");
        dashboard.submit("#check-mail form", Map.of()).expect(303);
        assertThat(mail.await("admin@example.org", "Test email").link()).isEqualTo(PUBLIC_URL);
        mail.close();
        try {
            assertThat(admin.api()
                            .send("POST", "/api/v2/admin/test-email")
                            .expect(409)
                            .string("message"))
                    .contains("not sent", "connect");
        } finally {
            mail.start();
        }
    }

    private List<JsonObject> routes() {
        return admin.api().get("/api/v2/admin/blueprints").json().getJsonArray("blueprints").stream()
                .flatMap(blueprint -> blueprint.asJsonObject().getJsonArray("routes").stream())
                .map(JsonValue::asJsonObject)
                .toList();
    }

    private static String setAvatar(TestMember member) {
        return member.api()
                .upload("PUT", "/api/v2/me/avatar", List.of(FormPart.file("file", "me.jpg", SampleImages.jpeg(8, 8))))
                .expect(200)
                .string("avatar_url");
    }

    private boolean asksForSignIn(TestResponse response) {
        return response.url().startsWith(site.base() + "/api/")
                ? response.status() == 401
                : response.status() == 303 && response.header("Location").startsWith(site.base() + "/auth/login");
    }
}
