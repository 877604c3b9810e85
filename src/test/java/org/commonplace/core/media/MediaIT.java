package org.commonplace.core.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SubPathSiteTest.PUBLIC_URL;

import java.awt.image.BufferedImage;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Disk;
import org.commonplace.testing.Await;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;

/** Tests media storage on a site with a data directory, a sub-path and a quota of 1 MB. */
class MediaIT extends SubPathSiteTest {
    private static final byte[] SMALL = SampleImages.jpeg(90, 60);

    @Test
    void aPostsPictureIsItsAuthorsUntilThePostShowsIt() {
        TestMember author = site.newMember();
        TestResponse picture = add(author);
        String url = display(picture);
        assertThat(url).startsWith(PUBLIC_URL + "/media/");
        site.anonymous().get(url).expect(404);
        site.admin()
                .publishPost(Map.of(
                        "content",
                        picture.string("markdown") + " ![](~/media/" + picture.string("uuid") + "/display)"));
        site.anonymous().get(url).expect(404);

        TestResponse post = author.publishPost(
                Map.of("content", picture.string("markdown"), "status", "draft", "visibility", "unlisted"));
        String keyed = Jsoup.parse(post.string("content_html"))
                .expectFirst("img[width=90][height=60]")
                .attr("src");
        site.anonymous().get(keyed).expect(404);
        author.api().put(post.header("Location"), Map.of("status", "published")).expect(200);
        assertThat(site.anonymous()
                        .get(post.string("url"))
                        .html()
                        .expectFirst(".prose img")
                        .absUrl("src"))
                .isEqualTo(keyed);
        site.anonymous().get(keyed).expect(200);
        site.anonymous().get(url).expect(404);

        author.api()
                .put(post.header("Location"), Map.of("content", "No picture"))
                .expect(200);
        site.anonymous().get(keyed).expect(404);
        author.api().get(url).expect(200);
    }

    @Test
    void filesGoWithTheLastEntryThatShowsThemAndWithTheirOwner() {
        TestMember author = site.newMember();
        TestResponse picture = add(author);
        TestResponse post = author.publishPost(Map.of("content", picture.string("markdown")));
        TestResponse note = author.publishNote("[A link alone](" + display(picture) + ")");
        author.api().delete(post.header("Location")).expect(204);
        author.api().delete("/api/v2/trash").expect(204);
        site.anonymous().get(display(picture)).expect(200);
        assertThat(Disk.list(folderOf(display(picture)))).hasSize(3);
        author.api().delete(note.header("Location")).expect(204);
        author.api().delete("/api/v2/trash").expect(204);
        awaitRemoval(display(picture));

        List<String> rest = List.of(display(add(author)), display(author.uploadPhoto(SMALL, Map.of())), avatar(author));
        author.api()
                .post("/api/v2/me/deletion", Map.of("password", Site.PASSWORD))
                .expect(204);
        rest.forEach(this::awaitRemoval);
    }

    @Test
    void anUploadThatFailsAtAnyStageLeavesNoFileAndNoRow() {
        TestMember member = site.newMember();
        member.uploadPhoto(SMALL, Map.of()).expect(201);
        List<Path> before = storedUploads();
        String usage = member.browser().get("/auth/settings/picture").selectText("main > .hint");
        member.uploadPhoto(SMALL, Map.of("title", "t".repeat(301))).expect(400);
        member.uploadPhoto(Arrays.copyOf(SMALL, SMALL.length - 100), Map.of()).expect(400);
        member.uploadPhoto(SMALL, Map.of("album_id", "999999", "visibility", "public"))
                .expect(400);
        // Other tests on this site leave uploads in parts unfinished, and imports waiting.
        Await.until(
                "the requests have ended",
                () -> Disk.list(data.resolve("media/incoming")).stream()
                        .allMatch(path -> path.getFileName().toString().matches("(parts|import)-.*")));
        assertThat(storedUploads()).isNotEmpty().isSubsetOf(before);
        assertThat(member.browser().get("/auth/settings/picture").selectText("main > .hint"))
                .isEqualTo(usage)
                .contains("of the 1 MB");
    }

    @Test
    void videosAndAttachmentsCountTowardsTheQuota() {
        TestMember member = site.newMember();
        byte[] clip = Arrays.copyOf(SampleVideos.phone(), 400 << 10);
        member.uploadPhoto(clip, Map.of("visibility", "private")).expect(201);
        List<FormPart> file = List.of(FormPart.file("file", "a.bin", new byte[400 << 10]));
        member.api().upload("POST", "/api/v2/attachments", file).expect(201);

        assertThat(member.api()
                        .upload("POST", "/api/v2/attachments", file)
                        .expect(413)
                        .string("message"))
                .contains("quota of 1 MB");
        member.uploadPhoto(clip, Map.of()).expect(413);
        member.api()
                .post("/api/v2/uploads", Map.of("name", "a.mp4", "size", clip.length))
                .expect(413);
    }

    @Test
    void theQuotaHoldsForUploadsSideBySideAndDeletingMakesRoom() {
        TestMember member = site.newMember();
        byte[] large = SampleImages.noise(330);
        List<TestResponse> answers = Concurrently.run(4, i -> member.uploadPhoto(large, Map.of()));
        assertThat(answers).extracting(TestResponse::status).containsExactlyInAnyOrder(201, 201, 413, 413);
        for (TestResponse response : answers) {
            if (response.status() == 413) {
                assertThat(response.string("message")).contains("quota of 1 MB");
            } else {
                assertThat(response.string("url")).startsWith(PUBLIC_URL + "/gallery/");
                member.api().delete(response.header("Location")).expect(204);
            }
        }
        member.uploadPhoto(large, Map.of()).expect(201);
    }

    @Test
    void theLargestUploadGetsPastTheServerToTheSitesOwnRules() {
        assertThat(site.newMember()
                        .uploadPhoto(new byte[60 << 20], Map.of())
                        .expect(413)
                        .string("message"))
                .contains("quota");
    }

    @Test
    void theEditorAddsPicturesWithAndWithoutItsScript() {
        TestClient browser = site.newMember().browser();
        FormPart file = FormPart.file("file", "a.jpg", SMALL);
        TestResponse editor = browser.get("/journal/new");
        TestResponse refused = editor.submit(
                        "main form",
                        Map.of("title", "Day out", "content", "Text"),
                        List.of(file, FormPart.file("file", "b", new byte[9])))
                .expect(400);
        assertThat(refused.selectText("#file-help")).contains("not a JPEG");
        assertThat(refused.formValue("content")).matches("Text\n\n!\\[]\\(/club/media/[\\w-]+/display\\)");
        TestResponse added =
                refused.submit("main form", Map.of(), List.of(file)).expect(200);
        TestResponse post = added.submit(Map.of()).followRedirect();
        assertThat(post.html().select(".prose img"))
                .hasSize(2)
                .allMatch(image -> site.anonymous().get(image.absUrl("src")).status() == 200);
        assertThat(browser.upload(
                                "POST",
                                "/journal/picture",
                                List.of(FormPart.text("csrf_token", editor.formValue("csrf_token")), file))
                        .selectText("output"))
                .startsWith("![](/club/media/");
    }

    @Test
    void anAvatarIsSquarePublicAndReplacedWhole() {
        TestMember member = site.newMember();
        String first = avatar(member);
        BufferedImage shown =
                SampleImages.decode(site.anonymous().get(first).expect(200).bytes());
        assertThat(List.of(shown.getWidth(), shown.getHeight())).containsOnly(60);
        site.anonymous().get(first.replace("display", "original")).expect(404);

        TestResponse page = member.browser().get("/auth/settings/picture");
        page.submit("form[enctype]", Map.of(), List.of(FormPart.file("file", "a", new byte[9])))
                .expect(400);
        site.anonymous().get(first).expect(200);
        page.submit("form[enctype]", Map.of(), List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(303);
        awaitRemoval(first);
        String second = site.anonymous()
                .get("/users/" + member.username())
                .html()
                .expectFirst("img.avatar")
                .absUrl("src");
        page.submit("form[action$=remove]", Map.of()).expect(303);
        awaitRemoval(second);
        assertThat(member.api().get("/api/v2/me").json().isNull("avatar_url")).isTrue();

        String third = avatar(member);
        member.api().delete("/api/v2/me/avatar").expect(204);
        awaitRemoval(third);
    }

    private static TestResponse add(TestMember member) {
        return member.api()
                .upload("POST", "/api/v2/media", List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(201);
    }

    private static String avatar(TestMember member) {
        return member.api()
                .upload("PUT", "/api/v2/me/avatar", List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(200)
                .string("avatar_url");
    }

    private static String display(TestResponse picture) {
        return picture.json().getJsonObject("urls").getString("display");
    }

    private Path folderOf(String url) {
        String uuid = url.replaceFirst(".*/media/([\\w-]+)/.*", "$1");
        return data.resolve("media").resolve(uuid.substring(0, 2)).resolve(uuid);
    }

    private void awaitRemoval(String url) {
        assertThat(folderOf(url).getParent()).isDirectory();
        site.anonymous().get(url).expect(404);
        Await.until("the files are removed", () -> !Files.exists(folderOf(url)));
    }

    /** Lists each upload's folder and not its files, because an earlier test's video may be getting its copies. */
    private List<Path> storedUploads() {
        return Disk.list(data.resolve("media")).stream()
                .filter(folder -> !folder.endsWith("incoming"))
                .flatMap(folder -> Disk.list(folder).stream())
                .toList();
    }
}
