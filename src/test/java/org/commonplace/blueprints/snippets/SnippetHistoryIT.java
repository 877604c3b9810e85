package org.commonplace.blueprints.snippets;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class SnippetHistoryIT extends SnippetsTestBase {
    @Test
    void eachChangeOfFilesIsARevisionUntilTheAuthorForgetsThem() {
        TestResponse made = create(Map.of("files", List.of(file("a.txt", "one\nsecret\n"), file("same", "s"))));
        String address = made.header("Location");
        Map<String, ?> change =
                Map.of("files", List.of(file("b.txt", "new\n"), file("a.txt", "one\n"), file("same", "s")));
        other.api().put(address, change).expect(403);
        assertThat(author.api().put(address, change).expect(200).string("title"))
                .isEqualTo("b.txt");
        author.api().with("If-Match", made.header("ETag")).put(address, change).expect(412);
        author.api().put(address, Map.of("title", "Only a title")).expect(200);

        TestClient stranger = site.anonymous();
        assertThat(stranger.get(address + "/revisions").json().getJsonArray("revisions"))
                .hasSize(2);
        assertThat(stranger.get(address + "/revisions/2").fieldOfEach("changes", "diff"))
                .containsExactly("@@ -0,0 +1,1 @@\n+new\n", "@@ -1,2 +1,1 @@\n one\n-secret\n");
        TestResponse first = stranger.get(address + "?revision=1");
        assertThat(raw(first).body()).isEqualTo("one\nsecret\n");
        assertThat(unzip(first)).containsOnlyKeys("a.txt", "same");
        assertThat(stranger.get(made.string("url") + "/history").selectText(".diff del"))
                .isEqualTo("-secret");
        stranger.get(address + "/revisions/3").expect(404);

        other.api().delete(address + "/revisions").expect(403);
        author.api().delete(address + "/revisions").expect(204);
        stranger.get(first.fieldOfEach("files", "raw_url").get(0)).expect(404);
        assertThat(stranger.get(made.string("url") + "/history").expect(200).body())
                .doesNotContain("-secret");
        assertThat(stranger.get(address).fieldOfEach("files", "content")).containsExactly("new\n", "one\n", "s");
    }

    @Test
    void openingASnippetToNewReadersDoesNotOpenItsPast() {
        TestResponse made = create(Map.of("files", List.of(file("a", "secret")), "visibility", "private"));
        String address = made.header("Location");
        author.api()
                .put(address, Map.of("files", List.of(file("a", "clean")), "visibility", "public"))
                .expect(200);
        other.api().get(address + "?revision=1").expect(404);
        other.api().get(address + "/revisions/1").expect(404);
        assertThat(other.api().get(address + "/revisions").json().getJsonArray("revisions"))
                .hasSize(1);
        assertThat(site.anonymous()
                        .get(made.string("url") + "/history")
                        .expect(200)
                        .selectText(".diff"))
                .contains("clean")
                .doesNotContain("secret");
        assertThat(author.api().get(address + "?revision=1").fieldOfEach("files", "content"))
                .containsExactly("secret");
    }

    @Test
    void aForkIsItsOwnersAndNeverGivesAwayAHiddenSource() {
        TestResponse source = paste("?name=a.txt&visibility=unlisted", "é".getBytes(ISO_8859_1))
                .expect(201);
        String forks = SNIPPETS + "/" + source.id() + "/forks";
        String key = source.string("url").split("\\?")[1];
        other.api().send("POST", forks).expect(404);
        TestResponse fork = other.api().send("POST", forks + "?" + key).expect(201);
        assertThat(List.of(fork.string("author"), fork.string("visibility")))
                .containsExactly(other.username(), "unlisted");
        assertThat(site.anonymous().get(fork.string("url")).body()).doesNotContain("Forked from", key);
        author.api()
                .put(source.header("Location"), Map.of("visibility", "public"))
                .expect(200);
        assertThat(site.anonymous().get(fork.string("url")).selectText("article"))
                .contains("Forked from a.txt");
        author.api().delete(source.header("Location")).expect(204);
        assertThat(raw(fork).bytes()).containsExactly(0xE9);
    }
}
