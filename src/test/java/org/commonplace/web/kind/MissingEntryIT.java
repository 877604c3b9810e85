package org.commonplace.web.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MissingEntryIT extends SiteTest {
    @ParameterizedTest
    @CsvSource({
        "posts,/blog/post/,Post not found,/blog/",
        "notes,/timeline/note/,Note not found,/timeline/",
        "albums,/photos/albums/,Photo or album not found,/photos/",
        "pages,/pages/view/,Page not found,/pages/",
        "recipes,/recipes/,Recipe not found,/recipes/",
        "events,/events/,Event not found,/events/",
        "snippets,/snippets/,Snippet not found,/snippets/"
    })
    void eachBlueprintHasItsOwnPageWhichIsTheSameForAHiddenEntry(
            String collection, String prefix, String heading, String index) {
        Map<String, ?> fields = Map.of(
                "title",
                "Sample",
                "content",
                "Text",
                "starts_at",
                "2087-03-18",
                "steps",
                List.of("Stir"),
                "files",
                List.of(Map.of("content", "Text")),
                "visibility",
                "private");
        long hidden = site.newMember()
                .api()
                .post("/api/v2/" + collection, fields)
                .expect(201)
                .id();
        TestClient reader = site.newMember().browser();

        TestResponse page = reader.get(prefix + hidden).expect(404);

        assertThat(page.selectText("h1")).isEqualTo(heading);
        assertThat(page.html().expectFirst("main .primary").attr("href")).isEqualTo(index);
        assertThat(page.selectText("main"))
                .isEqualTo(reader.get(prefix + Long.MAX_VALUE).expect(404).selectText("main"));
        assertThat(reader.get("/entries/" + hidden).expect(404).selectText("h1"))
                .isEqualTo("Page not found");
        assertThat(site.anonymous()
                        .get("/api/v2/" + collection + "/" + hidden)
                        .expect(404)
                        .string("error"))
                .isEqualTo("Resource not found");
    }

    @Test
    void anEditOfAnEntryThatWasDeletedMeanwhileIsReturned() {
        TestMember author = site.newMember();
        TestResponse note = author.publishNote("First");
        TestResponse editor = author.browser().get("/timeline/note/" + note.id() + "/edit");
        author.api().delete(note.header("Location")).expect(204);

        TestResponse page = editor.submit(Map.of("content", "Second thoughts")).expect(404);

        assertThat(page.selectText("h1")).isEqualTo("Note not found");
        assertThat(page.selectText("#writing")).isEqualTo("Second thoughts");
    }
}
