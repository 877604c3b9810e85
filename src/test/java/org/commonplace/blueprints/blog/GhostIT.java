package org.commonplace.blueprints.blog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SampleExport.json;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.commonplace.testing.CliRunner;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GhostIT extends SubPathSiteTest {
    private static final String EXPORT = """
        {'db': [{'meta': {'exported_on': 1}, 'data': {
          'posts': [
            {'id': 'a', 'uuid': '%1$s-a', 'slug': '%1$s', 'title': 'Open', 'status': 'published', 'published_at': '2020-05-01T07:00:00.000Z', 'feature_image': '__GHOST_URL__/content/images/size/w600/2020/a.jpg', 'html': '<p>Words</p>'},
            {'id': 'b', 'uuid': '%1$s-b', 'title': 'Members', 'status': 'published', 'visibility': 'members', 'html': '<p>Words</p>'},
            {'id': 'c', 'uuid': '%1$s-c', 'title': 'Paid', 'status': 'published', 'visibility': 'paid', 'html': '<p>Words</p>'},
            {'id': 'd', 'uuid': '%1$s-d', 'title': 'Draft', 'status': 'draft', 'type': 'page', 'html': null},
            {'id': 'e', 'uuid': '%1$s-e', 'title': 'Broken', 'status': 'published', 'lexical': '{'}],
          'users': [{'id': 'u', 'slug': '%1$s', 'name': 'Sample writer', 'email': '%1$s@example.org', 'password': '$2a$10$hash'}],
          'posts_authors': [{'post_id': 'a', 'author_id': 'u'}, {'post_id': 'b', 'author_id': 'u'}, {'post_id': 'c', 'author_id': 'u'}, {'post_id': 'd', 'author_id': 'u'}],
          'settings': [{'key': 'is_private', 'value': '%2$s'}]}}]}""";

    @Test
    void anAdminsImportKeepsAuthorsAudiencesAndPictures(@TempDir Path directory) throws IOException {
        String run = Site.unique("sample");
        Path zip = Files.write(
                directory.resolve("ghost.zip"),
                new SampleExport()
                        .with("blog.json", json(EXPORT, run, false))
                        .with("content/images/2020/a.jpg", SampleImages.jpeg(40, 30))
                        .zip());

        CliRunner.Result result = cli().run("blog", "import-ghost", zip, "--visibility", "public");

        assertThat(result.err()).contains("Broken", "not valid JSON");
        assertThat(result.out())
                .contains(
                        "Visibility: 1 public, 1 members, 1 private, 1 draft.",
                        "Took 1 author, 1 picture, 3 posts, 1 page.");
        TestResponse page = site.anonymous()
                .get(site.anonymous().get("/" + run + "/").expect(301).header("Location"));
        assertThat(page.selectText("article")).contains("Sample writer", "Words");
        SampleImages.assertQuarters(SampleImages.decode(site.anonymous()
                .get(page.html().expectFirst(".prose img").absUrl("src"))
                .expect(200)
                .bytes()));
    }

    @Test
    void aMembersImportIsTheirOwnAndASecondOneAddsThePictures() {
        TestMember member = site.newMember();
        String run = Site.unique("sample");
        byte[] export = json(EXPORT, run, true).getBytes(UTF_8);

        TestImport first = TestImport.run(member, Map.of("visibility", "public"), export);

        assertThat(first.items("taken"))
                .extracting(item -> item.getString("visibility"))
                .containsOnly("private");
        assertThat(first.entry("posts", "Open").string("author")).isEqualTo(member.username());
        assertThat(first.lines("taken").get(0)).contains("neither these pictures nor their site's address: a.jpg");
        site.admin().api().get("/api/v2/users/" + run).expect(404);
        try (MockSite old = new MockSite()) {
            String home = old.serve("/content/images/size/w600/2020/a.jpg", "image/jpeg", SampleImages.jpeg(40, 30))
                    .replaceFirst("/content.*", "");
            assertThat(TestImport.run(member, Map.of("fetch_media", true, "site_url", home), export)
                            .counts())
                    .isEqualTo(Map.of("picture", 1, "update", 1));
        }
        assertThat(first.entry("posts", "Open").string("content")).contains("/club/media/");
    }

    @Test
    void aSecondImportDoesNotShowWhatTheSourceHasHiddenSince() {
        TestMember member = site.newMember();
        String export = json(EXPORT, Site.unique("sample"), false);
        TestImport first = TestImport.run(member, Map.of("visibility", "members"), export.getBytes(UTF_8));
        byte[] later = new SampleExport()
                .with(
                        "blog.json",
                        export.replace("Words", "Secret<!--members-only-->")
                                .replace("\"status\": \"published\"", "\"status\": \"draft\""))
                .with("content/images/2020/a.jpg", SampleImages.jpeg(40, 30))
                .zip();

        assertThat(TestImport.run(member, Map.of(), later).counts()).isEmpty();
        assertThat(first.entry("posts", "Open").string("content"))
                .contains("Words")
                .doesNotContain("Secret");
    }

    @Test
    void anOlderBackupIsLeftOutAndAMembersLinksStillLeadSomewhere() {
        String run = Site.unique("sample");
        String export = json(EXPORT, run, false).replace("Words", "<a href='__GHOST_URL__/" + run + "/'>Words</a>");
        byte[] zip = new SampleExport()
                .with("new.json", export.replace("\"exported_on\": 1", "\"exported_on\": 2"))
                .with("content/data/backup.json", json(EXPORT, "deleted", false))
                .zip();

        TestImport done = TestImport.run(
                site.newMember(), Map.of("visibility", "private", "site_url", "https://old.example.org"), zip);

        assertThat(done.counts()).containsEntry("post", 3);
        assertThat(done.lines("skipped")).contains("content/data/backup.json: a newer export is imported instead");
        assertThat(done.entry("posts", "Open").string("content")).contains("(https://old.example.org/" + run + "/)");
        assertThat(done.lines("taken").get(0)).contains("still lead to the old site");
    }

    @Test
    void aMemberDoesNotGetAgainWhatTheOperatorImportedForThem(@TempDir Path directory) throws IOException {
        TestMember member = site.newMember();
        byte[] export = SampleExport.ghost("Once");
        cli().run(
                        "blog",
                        "import-ghost",
                        Files.write(directory.resolve("ghost.json"), export),
                        "--as",
                        member.username())
                .expectSuccess();

        assertThat(TestImport.run(member, Map.of(), export).lines("skipped"))
                .containsExactly("post “Once”: imported before");
    }
}
