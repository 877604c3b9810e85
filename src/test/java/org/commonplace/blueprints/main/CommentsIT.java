package org.commonplace.blueprints.main;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class CommentsIT extends SiteTest {
    @Test
    void aCommentIsShownAsSafeMarkdownAndCounted() {
        TestResponse post = site.newMember().publishPost(Map.of());

        TestResponse page = site.newMember()
                .browser()
                .get(post.string("url"))
                .submit("form.composer", Map.of("content", "**Good** <img src=x onerror=alert(1)>"))
                .followRedirect();

        assertThat(page.selectText(".comment strong")).isEqualTo("Good");
        assertThat(page.html().select("[onerror]")).isEmpty();
        assertThat(site.anonymous().get("/users/" + post.string("author")).selectText(".responses"))
                .isEqualTo("1 comment");
        assertThat(site.anonymous().get(post.string("url")).setCookieHeaders()).isEmpty();
    }

    @Test
    void aRefusedCommentIsKept() {
        TestMember member = site.newMember();
        TestResponse note = member.publishNote("Hello");

        TestResponse refused = member.browser()
                .get(note.string("url"))
                .submit("form.composer", Map.of("content", "x".repeat(10_001)))
                .expect(400);

        assertThat(refused.selectText("#content-help")).contains("10,000");
        assertThat(refused.formValue("content")).hasSize(10_001);
        assertThat(refused.submit("form.composer", Map.of("content", "Short"))
                        .followRedirect()
                        .selectText(".comment .prose"))
                .isEqualTo("Short");
        member.api()
                .post("/api/v2/entries/" + note.id() + "/comments", Map.of("content", ""))
                .expect(400);
    }

    @Test
    void itsAuthorTheEntrysAuthorAndAdminsCanRemoveAComment() {
        TestMember author = site.newMember();
        TestMember guest = site.newMember();
        TestResponse post = author.publishPost(Map.of());
        TestResponse other = author.publishPost(Map.of());

        TestResponse comment = guest.comment(post, "Stays");
        site.newMember().api().delete(comment.header("Location")).expect(403);
        author.api()
                .delete("/api/v2/entries/" + other.id() + "/comments/" + comment.id())
                .expect(404);
        for (TestMember remover : List.of(guest, author, site.admin())) {
            remover.api().delete(guest.comment(post, "Goes").header("Location")).expect(204);
        }

        assertThat(site.anonymous()
                        .get("/api/v2/entries/" + post.id() + "/comments")
                        .fieldOfEach("comments", "content"))
                .containsExactly("Stays");
        assertThat(site.admin().api().get("/api/v2/admin/audit").fieldOfEach("events", "subject"))
                .containsOnlyOnce("comment by " + guest.username() + " on post " + post.id());
        assertThat(author.browser()
                        .get(post.string("url"))
                        .submit(".removal form", Map.of())
                        .followRedirect()
                        .html()
                        .select(".comment"))
                .isEmpty();
    }

    @Test
    void aLongThreadIsPagedOldestFirstAndEachCommentKeepsItsAddress() {
        TestMember member = site.newMember();
        TestResponse note = member.publishNote("Thread");
        List<TestResponse> comments = IntStream.range(0, 52)
                .mapToObj(i -> member.comment(note, "No. " + i))
                .toList();

        TestResponse page = site.anonymous().get(note.string("url"));
        TestResponse later =
                site.anonymous().get(page.html().expectFirst("a[rel=next]").absUrl("href"));
        TestResponse slice = site.anonymous().get("/api/v2/entries/" + note.id() + "/comments");

        assertThat(page.html().select(".comment .prose").eachText()).hasSize(50).startsWith("No. 0");
        assertThat(later.html().select(".comment .prose").eachText()).containsExactly("No. 50", "No. 51");
        assertThat(site.anonymous().get(slice.string("next")).fieldOfEach("comments", "content"))
                .containsExactly("No. 50", "No. 51");
        for (int i : List.of(0, 49, 50, 51)) {
            assertThat(site.anonymous()
                            .get(comments.get(i).string("url"))
                            .followRedirect()
                            .selectText("#comment-" + comments.get(i).id()))
                    .endsWith("No. " + i);
        }
    }

    @Test
    void likesThatRaceEachCountOnce() {
        List<TestMember> pair = List.of(site.newMember(), site.newMember());
        List<String> paths = pair.stream()
                .map(member ->
                        "/api/v2/entries/" + member.publishNote("Like me").id())
                .toList();

        assertThat(Concurrently.run(
                        8,
                        i -> pair.get(i % 2)
                                .api()
                                .send("PUT", paths.get(1 - i % 2) + "/like")
                                .status()))
                .containsOnly(204);

        JsonObject liked = pair.get(1).api().get(paths.get(0)).json();
        assertThat(liked.getInt("likes")).isEqualTo(1);
        assertThat(liked.getBoolean("liked")).isTrue();
        TestResponse profile = pair.get(1).browser().get("/users/" + pair.get(0).username());
        TestResponse back = profile.submit("form.like", Map.of()).followRedirect();
        assertThat(back.url()).startsWith(profile.url());
        assertThat(back.selectText("form.like")).isEqualTo("Like");
    }

    @Test
    void commentsThatRaceADeletionNeverFail() {
        TestMember author = site.newMember();
        TestMember guest = site.newMember();
        for (int round = 0; round < 5; round++) {
            String path = "/api/v2/entries/" + author.publishNote("Brief").id();

            assertThat(Concurrently.run(
                            4,
                            i -> i == 1
                                    ? author.api().delete(path).status()
                                    : guest.api()
                                            .post(path + "/comments", Map.of("content", "x"))
                                            .status()))
                    .contains(204)
                    .isSubsetOf(201, 204, 404, 409);
        }
    }

    @Test
    void aLikeCanBeTakenBackFromAnEntryThatHasGoneOutOfSight() {
        TestMember author = site.newMember();
        TestClient guest = site.newMember().api();
        TestResponse note = author.publishNote("Liked");
        String entry = "/api/v2/entries/" + note.id();
        guest.send("PUT", entry + "/like").expect(204);
        author.api()
                .put(note.header("Location"), Map.of("visibility", "private"))
                .expect(200);

        guest.delete(entry + "/like").expect(204);

        guest.delete(entry + "/like").expect(404);
        assertThat(author.api().get(entry).json().getInt("likes")).isZero();
    }

    @Test
    void aReplyNamesACommentOfTheSameEntryAndOutlivesIt() {
        TestMember member = site.newMember();
        TestResponse post = member.publishPost(Map.of());
        TestResponse question = member.comment(post, "When?");
        TestResponse elsewhere = member.comment(member.publishPost(Map.of()), "Other");
        String comments = "/api/v2/entries/" + post.id() + "/comments";

        TestResponse reply = site.newMember()
                .api()
                .post(comments, Map.of("content", "At noon", "reply_to", question.id()))
                .expect(201);
        TestResponse page = member.browser()
                .get("/entries/" + post.id() + "/comments/" + reply.id() + "/reply")
                .submit(Map.of("content", "Thanks"))
                .followRedirect();

        assertThat(reply.json().getInt("reply_to")).isEqualTo(question.id());
        assertThat(page.html().select(".answered").eachAttr("href"))
                .containsExactly("#comment-" + question.id(), "#comment-" + reply.id());
        member.api()
                .post(comments, Map.of("content", "No", "reply_to", elsewhere.id()))
                .expect(400);
        member.api().delete(question.header("Location")).expect(204);
        assertThat(member.api().get(reply.header("Location")).json().isNull("reply_to"))
                .isTrue();
    }

    @Test
    void onlyItsAuthorEditsACommentAndANewMentionNotifiesOnce() {
        TestMember owner = site.newMember();
        TestMember writer = site.newMember();
        TestMember named = site.newMember();
        TestResponse post = owner.publishPost(Map.of());
        TestResponse comment = writer.comment(post, "Tpyo");
        String activity = "/entries/" + post.id() + "/activity";
        String before = site.anonymous().get(activity).body();
        TestResponse form = writer.browser().get("/entries/" + post.id() + "/comments/" + comment.id() + "/edit");

        Stream.of(owner, site.admin())
                .forEach(other -> other.api()
                        .put(comment.header("Location"), Map.of("content", "Mine"))
                        .expect(403));
        writer.api().put(comment.header("Location"), Map.of("content", " ")).expect(400);
        TestResponse edited = writer.api()
                .put(comment.header("Location"), Map.of("content", "Typo @" + named.username()))
                .expect(200);
        TestResponse stale =
                form.submit(Map.of("content", "Again @" + named.username())).expect(409);

        assertThat(List.of(comment.json().isNull("edited_at"), edited.json().isNull("edited_at")))
                .containsExactly(true, false);
        assertThat(site.anonymous().get(activity).body()).isNotEqualTo(before);
        assertThat(stale.selectText("#conflict .source")).isEqualTo(edited.string("content"));
        assertThat(stale.submit(Map.of()).followRedirect().selectText(".comment"))
                .contains("Again", "edited");
        assertThat(named.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                .containsExactly("mention");
    }

    @Test
    void aPictureInACommentIsSeenByTheEntrysReadersForAsLongAsTheCommentIs() {
        TestMember author = site.newMember();
        TestMember commenter = site.newMember();
        TestResponse post = author.publishPost(Map.of("visibility", "members"));
        String picture = commenter
                .uploadPhoto(SampleImages.jpeg(8, 8), Map.of("visibility", "private"))
                .json()
                .getJsonObject("urls")
                .getString("display");
        String comments = "/api/v2/entries/" + post.id() + "/comments";
        Map<String, Object> sharing = Map.of("content", "![](" + picture + ")", "share_files", true);
        author.api().post(comments, sharing).expect(201);
        commenter.comment(post, "![](" + picture + ")");
        author.api().get(picture).expect(404);

        TestResponse comment = commenter.api().post(comments, sharing).expect(201);

        site.admin().api().get(picture).expect(200);
        site.anonymous().get(picture).expect(404);
        author.api().delete(post.header("Location")).expect(204);
        author.api().get(picture).expect(404);
        author.api().send("POST", "/api/v2/trash/" + post.id() + "/restore").expect(200);
        author.api().get(picture).expect(200);
        commenter
                .api()
                .put(comment.header("Location"), Map.of("content", "No picture"))
                .expect(200);
        author.api().get(picture).expect(404);
    }
}
