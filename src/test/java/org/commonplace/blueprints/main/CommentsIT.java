package org.commonplace.blueprints.main;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Client;
import org.commonplace.testing.Member;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.Together;
import org.junit.jupiter.api.Test;

class CommentsIT extends SiteTest {
    @Test
    void aCommentIsShownAsSafeMarkdownAndCounted() {
        Answer post = site.member().publish(Map.of());

        Answer page = site.member()
                .browser()
                .get(post.text("url"))
                .submit("form.composer", Map.of("content", "**Good** <img src=x onerror=alert(1)>"))
                .follow();

        assertThat(page.select(".comment strong")).isEqualTo("Good");
        assertThat(page.html().select("[onerror]")).isEmpty();
        assertThat(site.stranger().get("/users/" + post.text("author")).select(".responses"))
                .isEqualTo("1 comment");
        assertThat(site.stranger().get(post.text("url")).cookiesSet()).isEmpty();
    }

    @Test
    void aRefusedCommentIsKept() {
        Member member = site.member();
        Answer note = member.note("Hello");

        Answer refused = member.browser()
                .get(note.text("url"))
                .submit("form.composer", Map.of("content", "x".repeat(10_001)))
                .expect(400);

        assertThat(refused.select("#content-help")).contains("10,000");
        assertThat(refused.field("content")).hasSize(10_001);
        assertThat(refused.submit("form.composer", Map.of("content", "Short"))
                        .follow()
                        .select(".comment .prose"))
                .isEqualTo("Short");
        member.api()
                .post("/api/v2/entries/" + note.id() + "/comments", Map.of("content", ""))
                .expect(400);
    }

    @Test
    void itsAuthorTheEntrysAuthorAndAdminsCanRemoveAComment() {
        Member author = site.member();
        Member guest = site.member();
        Answer post = author.publish(Map.of());
        Answer other = author.publish(Map.of());

        Answer comment = guest.comment(post, "Stays");
        site.member().api().delete(comment.header("Location")).expect(403);
        author.api()
                .delete("/api/v2/entries/" + other.id() + "/comments/" + comment.id())
                .expect(404);
        for (Member remover : List.of(guest, author, site.admin())) {
            remover.api().delete(guest.comment(post, "Goes").header("Location")).expect(204);
        }

        assertThat(site.stranger()
                        .get("/api/v2/entries/" + post.id() + "/comments")
                        .each("comments", "content"))
                .containsExactly("Stays");
        assertThat(site.admin().api().get("/api/v2/admin/audit").each("events", "subject"))
                .containsOnlyOnce("comment by " + guest.username() + " on post " + post.id());
        assertThat(author.browser()
                        .get(post.text("url"))
                        .submit(".removal form", Map.of())
                        .follow()
                        .html()
                        .select(".comment"))
                .isEmpty();
    }

    @Test
    void aLongThreadIsPagedOldestFirstAndEachCommentKeepsItsAddress() {
        Member member = site.member();
        Answer note = member.note("Thread");
        List<Answer> comments = IntStream.range(0, 52)
                .mapToObj(i -> member.comment(note, "No. " + i))
                .toList();

        Answer page = site.stranger().get(note.text("url"));
        Answer later =
                site.stranger().get(page.html().expectFirst("a[rel=next]").absUrl("href"));
        Answer slice = site.stranger().get("/api/v2/entries/" + note.id() + "/comments");

        assertThat(page.html().select(".comment .prose").eachText()).hasSize(50).startsWith("No. 0");
        assertThat(later.html().select(".comment .prose").eachText()).containsExactly("No. 50", "No. 51");
        assertThat(site.stranger().get(slice.text("next")).each("comments", "content"))
                .containsExactly("No. 50", "No. 51");
        for (int i : List.of(0, 49, 50, 51)) {
            assertThat(site.stranger()
                            .get(comments.get(i).text("url"))
                            .follow()
                            .select("#comment-" + comments.get(i).id()))
                    .endsWith("No. " + i);
        }
    }

    @Test
    void likesThatRaceEachCountOnce() {
        List<Member> pair = List.of(site.member(), site.member());
        List<String> paths = pair.stream()
                .map(member -> "/api/v2/entries/" + member.note("Like me").id())
                .toList();

        assertThat(Together.run(
                        8,
                        i -> pair.get(i % 2)
                                .api()
                                .send("PUT", paths.get(1 - i % 2) + "/like")
                                .status()))
                .containsOnly(204);

        JsonObject liked = pair.get(1).api().get(paths.get(0)).json();
        assertThat(liked.getInt("likes")).isEqualTo(1);
        assertThat(liked.getBoolean("liked")).isTrue();
        Answer profile = pair.get(1).browser().get("/users/" + pair.get(0).username());
        Answer back = profile.submit("form.like", Map.of()).follow();
        assertThat(back.url()).startsWith(profile.url());
        assertThat(back.select("form.like")).isEqualTo("Like");
    }

    @Test
    void commentsThatRaceADeletionNeverFail() {
        Member author = site.member();
        Member guest = site.member();
        for (int round = 0; round < 5; round++) {
            String path = "/api/v2/entries/" + author.note("Brief").id();

            assertThat(Together.run(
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
        Member author = site.member();
        Client guest = site.member().api();
        Answer note = author.note("Liked");
        String entry = "/api/v2/entries/" + note.id();
        guest.send("PUT", entry + "/like").expect(204);
        author.api()
                .put(note.header("Location"), Map.of("visibility", "private"))
                .expect(200);

        guest.delete(entry + "/like").expect(204);

        guest.delete(entry + "/like").expect(404);
        assertThat(author.api().get(entry).json().getInt("likes")).isZero();
    }
}
