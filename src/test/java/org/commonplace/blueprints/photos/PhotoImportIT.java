package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SampleExport.json;
import static org.commonplace.testing.SampleExport.picture;
import static org.commonplace.testing.SampleExport.sidecar;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PhotoImportIT extends ProductionSiteTest {
    private static final String ROOT = "Takeout/Google Photos/";
    /** It is 2020-07-01T10:00:00Z. */
    private static final long MORNING = 1_593_597_600;

    @Test
    void aTakeoutInTwoZipsArrivesOnceAndPrivate() {
        TestMember member = site.newMember();
        byte[] beach = SampleMetadata.jpeg(SampleImages.quarters(40, 30), 1, "2020:07:01 19:00:00");
        byte[] first = new SampleExport()
                .with(ROOT + "Sea/beach.jpg", beach)
                .with(ROOT + "Photos from 2020/beach.jpg", beach)
                .with(ROOT + "Photos from 2020/undated.jpg", picture())
                .with(ROOT + "Photos from 2020/broken.jpg", "no picture")
                .with("Takeout/archive_browser.html", "<html>")
                .zip();
        byte[] second = new SampleExport()
                .with(
                        ROOT + "Sea/beach.jpg.supplemental-metadata.json",
                        sidecar(MORNING, ", 'description': 'Low tide'"))
                .with(ROOT + "Sea/metadata.json", json("{'title': 'At the sea', 'description': 'A week'}"))
                .zip();

        TestImport done = TestImport.run(member, Map.of(), first, second);

        assertThat(done.counts()).isEqualTo(Map.of("album", 1, "photo", 2));
        TestResponse album = done.entry("albums", "At the sea");
        TestResponse photo = done.entry("photos", "beach");
        assertThat(Stream.of("alt", "taken_at", "created_at", "visibility").map(photo::string))
                .containsExactly("Low tide", "2020-07-01T10:00:00Z", "2020-07-01T10:00:00Z", "private");
        assertThat(photo.json().getInt("album_id")).isEqualTo(album.id());
        assertThat(Stream.of("description", "created_at", "visibility").map(album::string))
                .containsExactly("A week", "2020-07-01T10:00:00Z", "private");
        assertThat(done.entry("photos", "undated").string("created_at")).startsWith("2020-01-01");
        assertThat(done.lines("taken"))
                .anyMatch(line -> line.matches("(?s).*undated.jpg: The export has no details.*It has no date.*"));
        assertThat(done.lines("failed")).singleElement().asString().contains("broken.jpg");
        assertThat(done.lines("skipped")).singleElement().asString().contains("archive_browser.html");
        site.newMember()
                .api()
                .get(photo.json().getJsonObject("urls").getString("thumbnail"))
                .expect(404);
        assertThat(TestImport.run(member, Map.of(), second, first).counts()).isEmpty();
    }

    @Test
    void anArchivedPhotoStaysPrivateEvenWhenItsAlbumIsShared() {
        TestMember member = site.newMember();
        TestImport done = TestImport.run(
                member,
                Map.of(),
                new SampleExport()
                        .with(ROOT + "Trip/a.jpg", picture())
                        .with(ROOT + "Trip/b.jpg", picture())
                        .with(ROOT + "Trip/b.jpg.json", sidecar(MORNING, ", 'archived': true"))
                        .zip());

        member.browser()
                .get("/photos/albums/" + done.entry("albums", "Trip").id() + "/edit")
                .submit("main form", Map.of("visibility", "members"))
                .expect(303);

        assertThat(done.entry("photos", "a.jpg").string("visibility")).isEqualTo("members");
        assertThat(done.entry("photos", "b.jpg").string("visibility")).isEqualTo("private");
    }

    @Test
    void aPhotoThatIsAlreadyHereIsNotAddedAgainButCanJoinItsAlbum() {
        TestMember member = site.newMember();
        byte[] uploaded = picture();
        byte[] early = picture();
        member.uploadPhoto(uploaded, Map.of("visibility", "private")).expect(201);
        TestImport first = TestImport.run(
                member,
                Map.of(),
                new SampleExport()
                        .with(ROOT + "Photos from 2020/a.jpg", early)
                        .with(ROOT + "Photos from 2020/b.jpg", uploaded)
                        .zip());

        TestImport second = TestImport.run(
                member,
                Map.of(),
                new SampleExport().with(ROOT + "Later/a.jpg", early).zip());

        assertThat(first.lines("skipped")).containsExactly("Photos from 2020/b.jpg: uploaded before");
        assertThat(first.entry("photos", "a.jpg").json().getInt("album_id"))
                .isEqualTo(second.entry("albums", "Later").id());
        second.post("undo", Map.of()).expect("undone");
        assertThat(first.entry("photos", "a.jpg").json().isNull("album_id")).isTrue();
    }

    @Test
    void instagramsPostsCarouselsAndReelsArriveFromAFolder(@TempDir Path directory) throws IOException {
        assumeTrue(SampleVideos.canBeMade());
        TestMember member = site.newMember();
        String lists = "your_instagram_activity/media/";
        SampleExport export = new SampleExport()
                .with(lists + "posts_1.json", json("""
                    [{'media': [{'uri': 'media/posts/a.jpg', 'creation_timestamp': 1600000000, 'title': 'Gr\\u00c3\\u00bc\\u00c3\\u009fe\\n#sea'}]},
                     {'media': [{'uri': 'media/posts/c.jpg'}, {'uri': 'media/posts/b.jpg'}], 'title': 'Two', 'creation_timestamp': 1600000001}]"""))
                .with(
                        lists + "reels.json",
                        json(
                                "{'ig_reels_media': [{'media': [{'uri': 'media/reels/r.mp4', 'creation_timestamp': 1500000000, 'title': 'A reel'}]}]}"))
                .with(
                        lists + "archived_posts.json",
                        json(
                                "{'ig_archived_post_media': [{'media': [{'uri': 'media/posts/old.jpg', 'title': 'Put away'}]}]}"))
                .with("media/reels/r.mp4", SampleVideos.phone())
                .with("media/stories/s.jpg", picture());
        Stream.of("a", "b", "c", "old").forEach(name -> export.with("media/posts/" + name + ".jpg", picture()));

        JsonObject report = cli().run(
                        "photos",
                        "import-instagram",
                        export.writeTo(directory),
                        "--as",
                        member.username(),
                        "--visibility",
                        "members",
                        "--json")
                .expectSuccess()
                .json();

        assertThat(report.getJsonObject("counts"))
                .isEqualTo(Json.createObjectBuilder(Map.of("photos", 4, "videos", 1, "albums", 1))
                        .build());
        assertThat(report.getJsonArray("skipped").toString()).contains("stories/s.jpg");
        TestImport done = new TestImport(
                member.api(),
                "/api/v2/imports/" + report.getJsonArray("imports").get(0));
        assertThat(Stream.of("alt", "created_at", "visibility").map(done.entry("photos", "Grüße")::string))
                .containsExactly("Grüße\n#sea", "2020-09-13T12:26:40Z", "members");
        assertThat(done.entry("photos", "Grüße").strings("tags")).containsExactly("sea");
        assertThat(done.entry("photos", "Put away").string("visibility")).isEqualTo("private");
        assertThat(done.entry("photos", "A reel").string("media_type")).isEqualTo("video");
        assertThat(member.api()
                        .get("/api/v2/albums/" + done.entry("albums", "Two").id() + "/photos")
                        .json()
                        .getJsonArray("photos"))
                .hasSize(2);
    }

    @Test
    void instagramsHtmlExportIsRefusedWithAdvice() {
        TestImport refused = TestImport.preview(
                site.newMember(),
                Map.of(),
                new SampleExport()
                        .with("your_instagram_activity/content/posts_1.html", "<html>")
                        .zip());

        assertThat(refused.expect("failed").status().string("message")).contains("choose the format JSON");
    }

    @Test
    void whatMayHaveBeenArchivedStaysPrivateWhenZipsAreImportedOneByOne() {
        TestMember member = site.newMember();
        byte[] archived = picture();
        TestImport first = TestImport.run(
                member,
                Map.of("visibility", "members"),
                new SampleExport()
                        .with(ROOT + "Photos from 2020/a.jpg", archived)
                        .with(ROOT + "Photos from 2020/a.jpg.json", sidecar(MORNING, ", 'archived': true"))
                        .with(ROOT + "Photos from 2020/b.jpg", picture())
                        .with(ROOT + "Photos from 2020/c.jpg.json", sidecar(MORNING, ""))
                        .zip());
        TestImport second = TestImport.run(
                member,
                Map.of(),
                new SampleExport()
                        .with(ROOT + "Trip/a.jpg", archived)
                        .with(ROOT + "Trip/a.jpg.json", sidecar(MORNING, ", 'archived': true"))
                        .zip());

        member.browser()
                .get("/photos/albums/" + second.entry("albums", "Trip").id() + "/edit")
                .submit("main form", Map.of("visibility", "members"))
                .expect(303);

        assertThat(Stream.of("a.jpg", "b.jpg")
                        .map(name -> first.entry("photos", name).string("visibility")))
                .containsExactly("private", "private");
    }

    @Test
    void anInstagramAccountWithOnePostHasNoList() {
        TestImport done = TestImport.run(
                site.newMember(),
                Map.of(),
                new SampleExport()
                        .with(
                                "content/posts_1.json",
                                json("{'media': [{'uri': 'media/posts/a.jpg', 'title': 'The only one'}]}"))
                        .with("content/reels.json", json("{'ig_other_media': [{}]}"))
                        .with("media/posts/a.jpg", picture())
                        .zip());

        assertThat(done.counts()).isEqualTo(Map.of("photo", 1));
        assertThat(done.lines("skipped")).containsExactly("content/reels.json: it has no list of posts");
    }
}
