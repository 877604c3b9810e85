package org.commonplace.blueprints.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class NotesIT extends SiteTest {
    @Test
    void aNoteLinksItsMentionsAndTagsAndKeepsItsLines() {
        TestMember friend = site.newMember();
        String text =
                "Hi @" + friend.username().toUpperCase(Locale.ROOT) + " and @nobody_at_all\n#news `#include` [x](#top)";

        TestResponse timeline = site.newMember()
                .browser()
                .get("/timeline/")
                .submit(Map.of("content", text))
                .followRedirect();

        assertThat(timeline.html().select(".note a.mention").eachAttr("href"))
                .containsExactly(site.base() + "/users/" + friend.username());
        assertThat(timeline.selectText(".note a[rel=tag]")).isEqualTo("#news");
        assertThat(timeline.html().select(".note .prose br")).hasSize(1);
    }

    @Test
    void theApiWritesChangesAndDeletesANote() {
        TestMember author = site.newMember();
        TestResponse note = author.api()
                .post("/api/v2/notes", Map.of("content", "One #a", "tags", List.of("Listed")))
                .expect(201);
        String address = note.header("Location");

        assertThat(note.string("kind")).isEqualTo("note");
        assertThat(note.json().isNull("title")).isTrue();
        assertThat(note.strings("tags")).containsExactly("listed", "a");
        assertThat(author.api()
                        .send("PUT", address, "application/json", note.body())
                        .strings("tags"))
                .containsExactly("listed", "a");
        assertThat(author.api().put(address, Map.of("content", "Two #b")).strings("tags"))
                .containsExactly("listed", "b");
        assertThat(author.api().put(address, Map.of("visibility", "members")).string("content"))
                .isEqualTo("Two #b");
        author.api()
                .with("If-Match", note.header("ETag"))
                .put(address, Map.of("content", "Late"))
                .expect(412);
        site.newMember().api().put(address, Map.of("content", "Mine")).expect(403);
        author.api().delete("/api/v2/posts/" + note.id()).expect(404);
        author.api().delete(address).expect(204);
        author.api().get(address).expect(404);
    }

    @Test
    void aNoteThatIsEmptyOrTooLongIsRefusedAndKept() {
        TestMember author = site.newMember();
        author.publishNote("語".repeat(10_000));

        TestResponse refused = author.browser()
                .get("/timeline/")
                .submit(Map.of("content", "x".repeat(10_001), "visibility", "private"))
                .expect(400);

        assertThat(refused.selectText("#content-help")).contains("10,000");
        assertThat(refused.formValue("content")).hasSize(10_001);
        assertThat(refused.formValue("visibility")).isEqualTo("private");
        assertThat(author.api()
                        .post("/api/v2/notes", Map.of("content", " "))
                        .expect(400)
                        .string("message"))
                .isEqualTo("Content cannot be empty");
        assertThat(author.api().get("/api/v2/timeline").fieldOfEach("entries", "kind"))
                .hasSize(1);
    }

    @Test
    void twoTabsNeverSilentlyOverwriteEachOther() {
        TestMember author = site.newMember();
        TestResponse editor = author.browser().get(author.publishNote("First").string("url") + "/edit");
        editor.submit(Map.of("content", "Second")).expect(303);

        TestResponse conflict = editor.submit(Map.of("content", "Third")).expect(409);

        assertThat(conflict.selectText("#conflict pre")).isEqualTo("Second");
        assertThat(conflict.submit(Map.of()).followRedirect().selectText(".post .prose"))
                .isEqualTo("Third");
    }
}
