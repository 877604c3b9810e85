package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PhotoPagesIT extends SiteTest {
    private static TestMember owner;

    @BeforeEach
    void gatherOnce() {
        owner = owner == null ? site.newMember() : owner;
    }

    @Test
    void onePhotoGoesFromTheFormToEveryListAndCanBeEdited() {
        String word = Site.unique("w");
        TestResponse page = upload(Map.of("alt", "Shows " + word), taken("2024:05:01 09:30:00"))
                .followRedirect();
        assertThat(page.selectText(".facts"))
                .contains("1 May 2024, 09:30", "Sample Box 2", "900 × 600", "Download the original");
        assertThat(page.html().expectFirst(".viewer img").attr("srcset"))
                .matches("\\S+/thumbnail 640w, \\S+/display 900w");
        assertThat(site.anonymous().get(page.url()).body()).doesNotContain("/original");
        for (String list : List.of(
                "/", "/photos/?month=2024-05", "/timeline/all", "/search?q=" + word, "/users/" + owner.username())) {
            site.anonymous()
                    .get(site.anonymous()
                            .get(list)
                            .html()
                            .expectFirst("img[alt='Shows " + word + "']")
                            .absUrl("src"))
                    .expect(200);
        }
        assertThat(site.anonymous().get("/feed.atom").body())
                .contains("Shows " + word, "src=\"" + site.base() + "/media/");

        TestResponse editor = owner.browser().get(page.url() + "/edit");
        assertThat(editor.submit(Map.of("title", "Morning")).followRedirect().selectText("h1"))
                .isEqualTo("Morning");
        assertThat(editor.submit(Map.of("title", "Evening")).expect(409).formValue("title"))
                .isEqualTo("Evening");
    }

    @Test
    void aBadFileAmongSeveralIsNamedAndTheRestAreKeptInOneNewAlbum() {
        String title = Site.unique("Trip ");
        FormPart bad = FormPart.file("file", "notes.txt", SampleMetadata.ascii("text"));
        upload(Map.of("new_album", title), bad).expect(400);
        assertThat(site.anonymous().get("/photos/albums").body()).doesNotContain(title);

        TestResponse partly = upload(
                        Map.of("new_album", title), bad, taken("2024:01:02 00:00:00"), taken("2024:01:01 00:00:00"))
                .expect(400);
        assertThat(partly.selectText("main")).contains("2 photos added", "notes.txt: This is not a JPEG");
        partly.submit("main form", Map.of(), List.of(taken("2024:01:03 00:00:00")))
                .expect(303);
        assertThat(site.anonymous().get("/photos/albums").selectText(".shelf li:contains(" + title + ")"))
                .matches(title + " 3 photos · \\w+");
        assertThat(site.anonymous().get("/").selectText(".card:contains(" + title + ")"))
                .contains("An album of 3 photos");
    }

    @Test
    void theLinkToAnUnlistedAlbumLeadsThroughItsPhotosByDateAndNoFurther() {
        TestResponse album = upload(
                        Map.of("new_album", "Shared", "visibility", "unlisted"),
                        taken("2024:01:02 00:00:00"),
                        taken("2024:01:01 00:00:00"))
                .followRedirect();
        String id = album.url().replaceFirst(".*/", "");
        owner.uploadPhoto(SampleImages.jpeg(8, 8), Map.of("album_id", id, "visibility", "private"))
                .expect(201);
        owner.uploadPhoto(SampleImages.jpeg(8, 8), Map.of("visibility", "unlisted"))
                .expect(201);
        TestClient guest = site.anonymous();
        guest.get(album.url()).expect(404);
        Document shared =
                guest.get(album.html().expectFirst("#share").attr("value")).html();
        assertThat(shared.select(".grid img"))
                .hasSize(2)
                .allMatch(image -> guest.get(image.absUrl("src")).status() == 200);
        TestResponse first = guest.get(shared.expectFirst(".grid a").absUrl("href"));
        TestResponse second = guest.get(first.html().expectFirst("a[rel=next]").absUrl("href"));
        assertThat(List.of(first, second))
                .extracting(page -> page.selectText(".steps"))
                .containsExactly("Album Next →", "← Previous Album");
        assertThat(second.selectText(".facts")).contains("2 January 2024");
        String albumKey = shared.location().split("=")[1];
        assertThat(guest.get(second.url().replaceFirst("&album=.*", ""))
                        .expect(200)
                        .body())
                .doesNotContain(albumKey, "Shared");

        String photos = "/api/v2/albums/" + id + "/photos";
        owner.browser()
                .get(album.url() + "/edit")
                .submit(Map.of("visibility", "public"))
                .expect(303);
        assertThat(guest.get(photos).fieldOfEach("photos", "visibility")).containsExactly("public", "public");
        owner.browser()
                .get(album.url() + "/edit")
                .submit(Map.of("photos_too", "on"))
                .expect(303);
        assertThat(guest.get(photos).fieldOfEach("photos", "visibility")).containsExactly("public", "public", "public");
    }

    @Test
    void anAlbumTakesOnlyItsAuthorsPhotosAndLeavesThemWhenItGoes() {
        TestResponse album = owner.api()
                .post("/api/v2/albums", Map.of("title", "Mine", "visibility", "members"))
                .expect(201);
        Map<String, String> inAlbum = Map.of("album_id", String.valueOf(album.id()));
        assertThat(site.admin()
                        .uploadPhoto(SampleImages.jpeg(8, 8), inAlbum)
                        .expect(400)
                        .string("message"))
                .contains("one of your own");
        TestResponse older = owner.uploadPhoto(SampleImages.jpeg(8, 8), inAlbum).expect(201);
        assertThat(older.string("visibility")).isEqualTo("members");
        owner.api()
                .put(older.header("Location"), Map.of("visibility", "public"))
                .expect(200);
        TestResponse newer =
                owner.uploadPhoto(SampleImages.jpeg(8, 8), Map.of()).expect(201);
        assertThat(owner.api()
                        .put(newer.header("Location"), Map.of("album_id", album.id()))
                        .json()
                        .getInt("album_id"))
                .isEqualTo(album.id());
        owner.api().delete(album.header("Location")).expect(204);
        assertThat(owner.api().get(older.header("Location")).expect(200).json().isNull("album_id"))
                .isTrue();
        assertThat(site.anonymous()
                        .get(newer.string("url"))
                        .html()
                        .expectFirst("a[rel=next]")
                        .absUrl("href"))
                .isEqualTo(older.string("url"));
        assertThat(site.anonymous()
                        .get(older.string("url"))
                        .html()
                        .expectFirst("a[rel=prev]")
                        .absUrl("href"))
                .isEqualTo(newer.string("url"));
    }

    @Test
    void anAnimationStillMovesInTheFullView() {
        TestResponse page = upload(Map.of(), FormPart.file("file", "a.gif", SampleImages.fixture("animated.gif")))
                .followRedirect();
        Element image = page.html().expectFirst(".viewer img");
        assertThat(image.hasAttr("srcset")).isFalse();
        assertThat(site.anonymous().get(image.absUrl("src")).header("Content-Type"))
                .isEqualTo("image/gif");
    }

    @Test
    void theScriptsUploadNeedsItsCsrfTokenWhereverItComes() {
        FormPart file = taken("2024:01:01 00:00:00");
        FormPart token =
                FormPart.text("csrf_token", owner.browser().get("/photos/new").formValue("csrf_token"));
        owner.browser().upload("POST", "/photos/new/one", List.of(file)).expect(403);
        assertThat(owner.browser()
                        .upload("POST", "/photos/new/one", List.of(file, token))
                        .expect(200)
                        .selectText("a"))
                .isEqualTo("Added");
    }

    private TestResponse upload(Map<String, String> typed, FormPart... files) {
        return owner.browser().get("/photos/new").submit("main form", typed, List.of(files));
    }

    private static FormPart taken(String time) {
        return FormPart.file("file", "photo.jpg", SampleMetadata.jpeg(SampleImages.quarters(900, 600), 1, time));
    }
}
