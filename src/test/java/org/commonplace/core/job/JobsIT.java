package org.commonplace.core.job;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.commonplace.core.Disk;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.Ports;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** These tests need PostgreSQL, because two nodes can share it and a test can change its rows while they run. */
@EnabledIfSystemProperty(named = "test.database", matches = "postgresql")
@EnabledIfSystemProperty(named = "test.server", matches = "payara6")
@Tag("postgresql")
class JobsIT {
    @Test
    void jobsOutliveAKilledNodeAndEachIsTakenByOneOfTwo(@TempDir Path directory) throws IOException {
        try (MockMailServer mail = new MockMailServer()) {
            TestDeployment deployment =
                    mail.configure(new TestDeployment(directory)).with("PUBLIC_URL", "http://example.org");
            List<String> guests = IntStream.range(0, 40)
                    .mapToObj(i -> "guest" + i + "@example.org")
                    .toList();
            try (ServerProcess doomed = deployment.start()) {
                TestClient admin = doomed.awaitReady().admin().api();
                guests.forEach(guest -> admin.post("/api/v2/invites/mail", Map.of("email", guest))
                        .expect(202));
                doomed.kill();
            }
            deployment.query("update jobs set run_at = now() + interval '1 day'");

            try (ServerProcess one = deployment.start();
                    ServerProcess two = deployment
                            .with("PORT", String.valueOf(Ports.free()))
                            .start()) {
                Site first = one.awaitReady();
                Site second = two.awaitReady();
                mail.start();
                deployment.query("update jobs set run_at = now()");

                Await.until(
                        "only the routines are left",
                        () -> deployment
                                .query("select count(*) from jobs where routine is null")
                                .equals("0"));
                assertThat(guests)
                        .allSatisfy(guest -> assertThat(mail.receivedBy(guest, "invites you"))
                                .hasSize(1));
                checkNodesAgree(first, second);
                checkOneJobAScheduledPost(deployment, first);
                checkDiscardedRoutine(deployment, first);
                checkTrashExpiry(deployment, first);
                checkTextRefresh(deployment, first);
                checkExpiry(deployment, first);
                checkLongSitemap(deployment, second);
                checkMediaUpkeep(deployment, first, second, directory.resolve("data/media"));
            }
        }
    }

    private static void checkNodesAgree(Site first, Site second) {
        first.newMember().publishNote("A zebra");
        first.admin()
                .api()
                .put("/api/v2/admin/site", Map.of("name", "Two nodes"))
                .expect(200);

        assertThat(second.anonymous().get("/api/v2/search?q=zebras").fieldOfEach("entries", "summary"))
                .containsExactly("A zebra");
        Await.until(
                "the other node has the name",
                () -> second.anonymous().get("/").selectText(".brand").equals("Two nodes"));
    }

    private static void checkOneJobAScheduledPost(TestDeployment deployment, Site site) {
        String waiting = "select count(*) from jobs where type = 'entry.publish'";
        TestMember author = site.newMember();
        String address =
                author.publishPost(Map.of("publish_at", "2999-01-01T00:00:00Z")).header("Location");

        author.api().put(address, Map.of("title", "Edited")).expect(200);
        assertThat(deployment.query(waiting)).isEqualTo("1");
        author.api().delete(address).expect(204);
        assertThat(deployment.query(waiting)).isEqualTo("0");
    }

    private static void checkDiscardedRoutine(TestDeployment deployment, Site site) {
        String id =
                deployment.query("update jobs set last_error = 'Sample' where routine = 'clean.entries' returning id");

        site.admin().api().delete("/api/v2/admin/jobs/" + id).expect(204);

        assertThat(deployment.query("select last_error from jobs where id = " + id))
                .isEmpty();
    }

    private static void checkTrashExpiry(TestDeployment deployment, Site site) {
        TestMember member = site.newMember();
        Map.of("Older", "31 days", "Newer", "29 days").forEach((title, age) -> {
            TestResponse post = member.publishPost(Map.of("title", title));
            member.api().delete(post.header("Location")).expect(204);
            deployment.query("update entries set deleted_at = now() - interval '" + age + "' where id = " + post.id());
        });

        deployment.query("update jobs set run_at = now() where routine = 'clean.trash'");

        Await.until(
                "only the older one is gone",
                () -> member.api()
                        .get("/api/v2/trash")
                        .fieldOfEach("entries", "title")
                        .equals(List.of("Newer")));
    }

    /** The rows are changed to what release 0.1.0 stored for these texts. */
    private static void checkTextRefresh(TestDeployment deployment, Site site) {
        TestMember member = site.newMember();
        IntStream.range(0, 50).forEach(number -> member.publishPost(Map.of("status", "draft")));
        TestResponse post = member.publishPost(Map.of("content", "3~5 or 6~7 tiramisu #C++", "tags", List.of("food")));
        TestResponse comment = member.comment(post, "1~2 or 3~4");
        deployment.query("""
    update posts set content_html = '<p>3<del>5 or 6</del>7 tiramisu <a href="~/tags/c" rel="tag">#C</a>++</p>' where id = %1$s;
    update entries set summary = '35 or 67 tiramisu #C++', tag_line = 'food c' where id = %1$s;
    update entry_tags set tag = 'c' where tag = 'c++';
    update comments set content_html = '<p>1<del>2 or 3</del>4</p>';
    update search_terms set word = null""".formatted(post.id()));

        deployment.query(
                "insert into jobs (type, subject, attempts, last_error, created_at, run_at) values ('refresh.texts', '0', 0, '', now(), now())");

        Await.until(
                "it is found by a beginning",
                () -> member.api().get("/api/v2/search?q=tiram").body().contains("\"3~5 or 6~7 tiramisu #C++\""));
        assertThat(member.api().get(post.header("Location")).json()).isEqualTo(post.json());
        assertThat(member.api().get(comment.header("Location")).json()).isEqualTo(comment.json());
        member.api().delete(post.header("Location")).expect(204);
    }

    private static void checkExpiry(TestDeployment deployment, Site site) {
        TestMember member = site.newMember();
        int expired = member.publishNote("Expired").id();
        String token = site.admin()
                .api()
                .send("POST", "/api/v2/admin/users/" + member.username() + "/reset-links")
                .string("token");
        deployment.query("update account_links set expires_at = now() where purpose = 'RESET'");
        deployment.query("update credentials set expires_at = now()");
        deployment.query("update entries set expires_at = now() where id = " + expired);

        site.anonymous()
                .put("/api/v2/password-resets", Map.of("token", token, "password", "a new password"))
                .expect(400);

        deployment.query("update jobs set run_at = now() where routine is not null");
        Await.until("what has expired is deleted", () -> deployment.query("""
                select (select count(*) from credentials) + (select count(*) from account_links where purpose = 'RESET')
                    + (select count(*) from entries where expires_at is not null)""").equals("0"));
        assertThat(deployment.query("select count(*) from notes")).isEqualTo("1");
    }

    private static void checkLongSitemap(TestDeployment deployment, Site site) {
        deployment.query("""
                insert into entries (uuid, kind, author_id, title, slug, summary, visibility, link_secret, created_at, updated_at, published_at, version)
                select gen_random_uuid(), kind, author_id, title, slug, summary, visibility, link_secret, created_at, updated_at, published_at, version
                from entries, generate_series(1, 1200) where kind = 'note'""");

        List<String> files = Jsoup.parse(site.anonymous().get("/sitemap.xml").body())
                .select("sitemapindex loc")
                .eachText();

        assertThat(files).hasSize(2);
        assertThat(files.stream()
                        .flatMap(file ->
                                Jsoup.parse(site.anonymous().get(file).body())
                                        .select("urlset loc")
                                        .eachText()
                                        .stream()))
                .hasSize(1_201 + 2)
                .doesNotHaveDuplicates();
    }

    /** Checks the clean-up of what a crash can leave: a partial upload, files without a row, and the staging folder of stored files. */
    private static void checkMediaUpkeep(TestDeployment deployment, Site first, Site second, Path media)
            throws IOException {
        TestMember member = first.newMember();
        member.uploadPhoto(SampleImages.jpeg(8, 8), Map.of()).expect(201);
        String kept = deployment.query("select uuid from media");
        String unused = member.api()
                .upload("POST", "/api/v2/media", List.of(FormPart.file("file", "a", SampleImages.jpeg(8, 8))))
                .string("uuid");
        String rowless = UUID.randomUUID().toString();
        String foreign = UUID.randomUUID().toString();
        Function<String, Path> folder =
                uuid -> media.resolve(uuid.substring(0, 2)).resolve(uuid);
        Files.createDirectories(folder.apply(rowless));
        Files.createDirectories(folder.apply(foreign));
        for (String name : List.of(kept, rowless, "half.upload")) {
            Files.setLastModifiedTime(
                    Files.createDirectories(media.resolve("incoming").resolve(name)), FileTime.from(Instant.EPOCH));
        }
        Path arriving = Files.createFile(media.resolve("incoming/now.upload"));
        deployment.query("update media set touched_at = now() - interval '8 days'");
        deployment.query("update jobs set run_at = now() where routine = 'clean.media'");
        Await.until(
                "the leavings are gone",
                () -> Disk.list(media.resolve("incoming")).equals(List.of(arriving))
                        && !Files.exists(folder.apply(unused)));
        assertThat(folder.apply(rowless)).doesNotExist();
        assertThat(folder.apply(foreign))
                .as("a picture that this database never knew")
                .exists();
        second.anonymous().get("/media/" + kept + "/display").expect(200);
    }
}
