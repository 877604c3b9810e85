package org.commonplace.blueprints.history;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrashIT extends SiteTest {
    private TestMember author;
    private TestClient api;

    @BeforeEach
    void join() {
        author = site.newMember();
        api = author.api();
    }

    @Test
    void aRestoredEntryHasItsCommentsLikesFilesAddressAndAudience() {
        TestMember reader = site.newMember();
        TestResponse file = api.upload(
                "POST", "/api/v2/attachments", List.of(FormPart.file("file", "a.txt", SampleMetadata.ascii("text"))));
        TestResponse post = author.publishPost(Map.of("content", file.string("markdown"), "visibility", "members"));
        String entry = "/api/v2/entries/" + post.id();
        TestResponse comment = reader.comment(post, "Kept");
        reader.api().send("PUT", entry + "/like").expect(204);
        String before = reader.api().get(entry).body();

        api.delete(post.header("Location")).expect(204);

        Stream.of(author, reader, site.admin()).forEach(member -> {
            member.api().get(file.string("url")).expect(404);
            Stream.of(entry, entry + "/like", comment.header("Location"))
                    .forEach(address -> member.api().delete(address).expect(404));
            assertThat(member.api().get("/api/v2/trash").body().contains(post.string("title")))
                    .isEqualTo(member == author);
        });
        assertThat(Zips.read(api.get("/api/v2/me/export").bytes()).keySet()).containsOnly("comments.md", "profile.md");
        Stream.of(reader, site.admin()).forEach(other -> {
            restore(other, post).expect(404);
            other.api().delete("/api/v2/trash/" + post.id()).expect(404);
        });
        assertThat(restore(author, post).expect(200).string("url")).isEqualTo(post.string("url"));
        assertThat(reader.api().get(entry).body()).isEqualTo(before);
        reader.api().get(file.string("url")).expect(200);
        site.anonymous().get(entry).expect(404);
        restore(author, post).expect(404);
    }

    @Test
    void anAdminsRemovalAndAPurgeAreFinal() {
        List<TestResponse> posts =
                Stream.generate(() -> author.publishPost(Map.of())).limit(4).toList();
        site.admin().api().delete(posts.get(0).header("Location")).expect(204);
        posts.subList(1, 4).forEach(post -> api.delete(post.header("Location")).expect(204));

        api.delete("/api/v2/trash/" + posts.get(1).id()).expect(204);

        assertThat(titlesInTrash())
                .containsExactly(posts.get(3).string("title"), posts.get(2).string("title"));
        author.browser()
                .get("/trash")
                .submit("#entry-" + posts.get(2).id() + " .confirm form", Map.of())
                .expect(303);
        assertThat(titlesInTrash()).containsExactly(posts.get(3).string("title"));
        api.delete("/api/v2/trash").expect(204);
        posts.forEach(post -> restore(author, post).expect(404));
    }

    @Test
    void undoRestoresOnlyWhatThatFormDeleted() {
        TestResponse earlier = author.publishPost(Map.of());
        TestResponse post = author.publishPost(Map.of());
        api.delete(earlier.header("Location")).expect(204);

        TestResponse next = author.browser()
                .get("/entries/" + post.id() + "/delete")
                .submit(Map.of())
                .followRedirect();

        assertThat(next.selectText(".notice")).isEqualTo("Moved to the bin.");
        assertThat(next.submit("#undo", Map.of()).header("Location")).isEqualTo(post.string("url"));
        assertThat(titlesInTrash()).containsExactly(earlier.string("title"));
    }

    @ParameterizedTest
    @CsvSource({"keep, 200, 200", "private, 404, 404", "delete, 404, 404"})
    void anAlbumComesBackWithItsPhotosAndTheirAudiences(String choice, int ownMeanwhile, int contributedMeanwhile) {
        TestResponse album = api.post("/api/v2/albums", Map.of("title", "Trip", "shared", true))
                .expect(201);
        TestResponse own = addPhoto(author, album);
        TestResponse contributed = addPhoto(site.newMember(), album);
        TestResponse deletedBefore = addPhoto(author, album);
        api.delete(deletedBefore.header("Location")).expect(204);

        api.delete(album.header("Location") + "?photos=" + choice).expect(204);

        site.anonymous().get(own.header("Location")).expect(ownMeanwhile);
        site.anonymous().get(contributed.header("Location")).expect(contributedMeanwhile);
        restore(author, album).expect(200);
        assertThat(site.anonymous().get(album.header("Location") + "/photos").fieldOfEach("photos", "url"))
                .containsExactly(own.string("url"), contributed.string("url"));
    }

    @Test
    void aPhotoInTheBinOnlyLosesReadersWithItsAlbumAndCanBeUploadedAgain() {
        TestResponse album = api.post("/api/v2/albums", Map.of("title", "Trip")).expect(201);
        TestResponse photo = addPhoto(author, album);
        String thumbnail = "/trash/" + photo.id() + "/thumbnail";
        api.delete(photo.header("Location")).expect(204);

        api.put(album.header("Location"), Map.of("visibility", "members", "apply_to_photos", true))
                .expect(200);

        api.put(album.header("Location"), Map.of("visibility", "public", "apply_to_photos", true))
                .expect(200);

        author.browser().get(thumbnail).expect(200);
        site.admin().browser().get(thumbnail).expect(404);
        assertThat(addPhoto(author, album).id()).isNotEqualTo(photo.id());
        assertThat(restore(author, photo).string("visibility")).isEqualTo("members");
    }

    @Test
    void aScheduledPostIsAnnouncedOnlyOnceItIsOutOfTheBin() {
        TestMember reader = site.newMember();
        Instant due = Instant.now().plusMillis(1500);
        TestResponse post =
                author.publishPost(Map.of("content", "@" + reader.username(), "publish_at", due.toString()));
        api.delete(post.header("Location")).expect(204);
        Await.until("its time has passed", () -> Instant.now().isAfter(due));

        assertThat(reader.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                .isEmpty();
        restore(author, post).expect(200);

        assertThat(reader.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                .containsExactly("mention");
    }

    @Test
    void restoringAnAlbumLeavesWhatWasDoneToItsPhotosMeanwhile() {
        TestMember other = site.newMember();
        TestResponse album = api.post("/api/v2/albums", Map.of("title", "Trip", "shared", true))
                .expect(201);
        TestResponse deletedAgain = addPhoto(author, album);
        TestResponse unlisted = addPhoto(other, album);
        api.delete(album.header("Location") + "?photos=delete").expect(204);
        restore(author, deletedAgain).expect(200);
        api.delete(deletedAgain.header("Location")).expect(204);
        other.api()
                .put(unlisted.header("Location"), Map.of("visibility", "unlisted"))
                .expect(200);

        restore(author, album).expect(200);

        api.get(deletedAgain.header("Location")).expect(404);
        assertThat(other.api().get(unlisted.header("Location")).json().isNull("album_id"))
                .isTrue();
    }

    private List<String> titlesInTrash() {
        return api.get("/api/v2/trash").fieldOfEach("entries", "title");
    }

    private static TestResponse addPhoto(TestMember member, TestResponse album) {
        return member.uploadPhoto(SampleImages.jpeg(8, 8), Map.of("album_id", String.valueOf(album.id())))
                .expect(201);
    }

    private static TestResponse restore(TestMember member, TestResponse entry) {
        return member.api().send("POST", "/api/v2/trash/" + entry.id() + "/restore");
    }
}
