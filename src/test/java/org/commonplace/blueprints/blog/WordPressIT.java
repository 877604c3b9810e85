package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleWordPressExport;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WordPressIT extends SubPathSiteTest {
    private static final Path THEME_TEST = Path.of(
                    System.getProperty("test.data", "../shared/data"), "wordpress/themeunittestdata.wordpress.xml")
            .toAbsolutePath();

    @TempDir
    Path directory;

    @Test
    void aBlogArrivesOnceWithItsAuthorWhoIsThenInvited() {
        try (MockSite oldBlog = new MockSite()) {
            Path export = SampleWordPressExport.write(directory, oldBlog);
            String run = SampleWordPressExport.runId(directory);
            TestMember baker = new TestMember(site, "sample_baker" + run);
            String heard = site.admin().api().get("/api/v2/notifications").body();

            JsonObject report = cli().run("blog", "import-wordpress", export, "--json")
                    .expectSuccess()
                    .json();

            assertThat(report.getJsonObject("counts"))
                    .isEqualTo(Json.createObjectBuilder(Map.of("posts", 5, "pages", 1, "authors", 1, "comments", 2))
                            .build());
            assertThat(report.getJsonArray("skipped").toString())
                    .contains("not approved", "in the bin", "nav_menu_item", "--fetch-media");
            assertThat(oldBlog.requests()).isEmpty();
            assertThat(site.admin().api().get("/api/v2/notifications").body()).isEqualTo(heard);
            List<Integer> ids = report.getJsonArray("taken")
                    .getValuesAs(post -> post.asJsonObject().getInt("id"));
            checkThePost(ids.get(0), baker, run);
            ids.subList(2, 6)
                    .forEach(id -> site.admin().api().get("/api/v2/posts/" + id).expect(404));
            site.anonymous().get("/" + run + "/locked/").expect(404);
            invite(baker);
            assertThat(ids.subList(2, 6).stream()
                            .map(id -> baker.api().get("/api/v2/posts/" + id))
                            .map(post -> post.string("status") + " " + post.string("visibility")))
                    .containsExactly("draft public", "scheduled public", "published private", "published private");

            baker.api()
                    .put("/api/v2/posts/" + ids.get(1), Map.of("content", "Edited"))
                    .expect(200);
            assertThat(cli().run("blog", "import-wordpress", export, "--fetch-media")
                            .expectSuccess()
                            .out())
                    .contains("Could not fetch", "gone.jpg", "Skipped 5: imported before", "Took 1 picture, 1 update.");
            assertThat(cli().run("blog", "import-wordpress", export, "--fetch-media")
                            .expectSuccess()
                            .out())
                    .contains("Took nothing new.");

            assertThat(oldBlog.requests()).containsExactly("/uploads/loaf.jpg");
            TestResponse page = site.anonymous().get("/journal/post/" + ids.get(0));
            SampleImages.assertQuarters(SampleImages.decode(site.anonymous()
                    .get(page.html().expectFirst("figure img").absUrl("src"))
                    .expect(200)
                    .bytes()));
            assertThat(page.html().select(".comment")).hasSize(2);
            assertThat(baker.api().get("/api/v2/posts/" + ids.get(1)).string("content"))
                    .isEqualTo("Edited");
        }
    }

    @Test
    void aChosenVisibilityClosesABlogButOpensNothing() {
        try (MockSite oldBlog = new MockSite()) {
            Path export = SampleWordPressExport.write(directory, oldBlog);

            assertThat(cli().run("blog", "import-wordpress", export, "--visibility", "members", "--dry-run")
                            .expectSuccess()
                            .out())
                    .contains("3 members", "2 private", "1 draft", "Would take 5 posts, 1 page.");
            site.admin()
                    .api()
                    .get("/api/v2/users/sample_baker" + SampleWordPressExport.runId(directory))
                    .expect(404);
        }
    }

    @Test
    void anAddressThatNobodyHasConfirmedDoesNotMakeItsHolderAnAuthor() {
        TestMember confirmed = mail.confirmedMember(site);
        Function<TestMember, TestResponse> ask = member -> site.admin()
                .api()
                .post("/api/v2/posts/imports/authors", Map.of("login", "old", "email", member.email()));

        assertThat(ask.apply(site.newMember()).expect(409).string("message")).contains("--author old=");
        assertThat(ask.apply(confirmed).string("username")).isEqualTo(confirmed.username());
        site.anonymous()
                .post("/api/v2/users", Map.of("email", "guests@imported.invalid", "password", Site.PASSWORD))
                .expect(400);
    }

    @Test
    void aMemberImportsOnlyForThemselvesAndClaimsNoAddress() {
        TestMember member = site.newMember();
        Map<String, Object> post = new HashMap<>(Map.of(
                "source",
                "same",
                "author",
                "sample_admin",
                "title",
                "T",
                "content",
                "C",
                "old_addresses",
                List.of("/" + member.username())));

        member.api().post("/api/v2/posts/imports", post).expect(403);
        member.api()
                .post("/api/v2/posts/imports/authors", Map.of("login", "sample_new"))
                .expect(403);
        member.api()
                .post("/api/v2/posts/imports/pictures", Map.of("author", "sample_admin", "url", "http://127.0.0.1/"))
                .expect(403);
        post.put("author", member.username());
        assertThat(member.api().post("/api/v2/posts/imports", post).strings("notes"))
                .singleElement()
                .asString()
                .contains("Only an admin");

        site.anonymous().get("/" + member.username()).expect(404);
        assertThat(site.newMember()
                        .api()
                        .get("/api/v2/posts/imports?source=same")
                        .json()
                        .getJsonArray("imports"))
                .isEmpty();
        assertThat(site.admin().api().post("/api/v2/posts/imports", post).string("change"))
                .isEqualTo("created");
        assertThat(site.admin().api().get("/api/v2/admin/audit").fieldOfEach("events", "action"))
                .first()
                .isEqualTo("entry.imported");
    }

    @Test
    void everyPostAndPageOfTheThemeTestDataArrives() {
        assumeTrue(Files.exists(THEME_TEST), "WordPress's theme test data is not at " + THEME_TEST);
        TestMember owner = site.newMember();

        JsonObject report = cli().run("blog", "import-wordpress", THEME_TEST, "--as", owner.username(), "--json")
                .expectSuccess()
                .json();

        assertThat(report.getJsonObject("counts"))
                .containsEntry("posts", Json.createValue(58))
                .containsEntry("pages", Json.createValue(21));
        assertThat(report.getJsonArray("taken")).allSatisfy(taken -> {
            Element prose = owner.browser()
                    .get(taken.asJsonObject().getString("url"))
                    .expect(200)
                    .html()
                    .expectFirst(".prose");
            prose.select("pre, code").remove();
            assertThat(prose.text()).doesNotContain("[caption", "[gallery", "<!--", "</", "&amp;", "\\[", "**");
        });
    }

    private void checkThePost(int id, TestMember baker, String run) {
        TestResponse post = site.anonymous().get("/api/v2/posts/" + id);
        assertThat(List.of("title", "author", "publish_at", "created_at").stream()
                        .map(post::string))
                .containsExactly("Crème & bread", baker.username(), "2020-05-01T07:00:00Z", "2020-05-01T07:00:00Z");
        assertThat(post.strings("tags")).containsExactly("bread-cakes", "rye");
        TestResponse page = site.anonymous().get(post.string("url"));
        assertThat(page.html().select("article .prose:not(.remark) > p").eachText())
                .startsWith("One", "Two, for @sample_admin");
        assertThat(page.selectText("figcaption")).isEqualTo("Just baked");
        assertThat(page.html()
                        .select(".comment .author bdi, .comment .badge, .comment .prose")
                        .eachText())
                .containsExactly("Sample reader", "Guest", "Looks good", "Sample baker", "Thank you.");
        for (String old :
                List.of("/" + run + "/2020/05/cr%C3%A8me/", "/" + run + "/2020/05/cream", "/?p=" + run + "1")) {
            assertThat(site.anonymous().get(old).expect(301).header("Location")).isEqualTo(post.string("url"));
        }
        String contact = site.anonymous()
                .get(page.html().expectFirst("a:containsOwn(the page)").absUrl("href"))
                .expect(301)
                .header("Location");
        assertThat(site.anonymous().get(contact).selectText(".prose")).isEqualTo("Write to us.");
    }

    private void invite(TestMember baker) {
        site.anonymous()
                .post("/api/v2/tokens", Map.of("username", baker.username(), "password", Site.PASSWORD))
                .expect(401);
        site.anonymous()
                .with("X-Forwarded-For", "192.0.2.77")
                .post("/api/v2/password-resets", Map.of("email", baker.email()))
                .expect(202);
        mail.confirmedMember(site); // Jobs run in order, so the password reset job has run by now.
        assertThat(mail.receivedBy(baker.email(), "")).isEmpty();

        String link = cli().run("users", "invite", baker.username())
                .expectSuccess()
                .out()
                .strip();
        site.anonymous().get(link).submit(Map.of("password", Site.PASSWORD)).expect(303);
    }
}
