package org.commonplace.blueprints.history;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class VersionsIT extends SiteTest {
    private TestMember author;
    private TestClient api;

    @BeforeEach
    void join() {
        author = site.newMember();
        api = author.api();
    }

    @Test
    void onlyTheAuthorReadsAVersionAndOnlyNewWordsMakeOne() {
        String post = author.publishPost(Map.of("title", "First", "content", "A secret"))
                .header("Location");
        api.put(post, Map.of("title", "Second", "content", "Nothing")).expect(200);
        api.put(post, Map.of("tags", List.of("news"))).expect(200);

        assertThat(numbers(post)).containsExactly(2, 1);
        TestResponse first = api.get(post + "/revisions/1").expect(200);
        assertThat(List.of(first.string("title"), first.string("content"))).containsExactly("First", "A secret");
        assertThat(api.get(post + "/revisions/2").string("content")).isEqualTo("Nothing");
        api.get(post + "/revisions/3").expect(404);
        site.admin().api().get(post + "/revisions/1").expect(403);
        assertThat(Zips.read(api.get("/api/v2/me/export").bytes()))
                .anySatisfy((name, bytes) ->
                        assertThat(name + new String(bytes, UTF_8)).contains(".versions/1.txt", "A secret"));
        api.delete(post).expect(204);
        api.get(post + "/revisions/1").expect(404);
    }

    @Test
    void thePageComparesAndRestoresWithoutChangingTheAudience() {
        TestResponse post = author.publishPost(Map.of("content", "We meet at the **mill** today"));
        api.put(post.header("Location"), Map.of("content", "We meet at the bridge today", "visibility", "members"))
                .expect(200);
        TestResponse page = author.browser().get("/entries/" + post.id() + "/versions/1");
        api.put(post.header("Location"), Map.of("content", "We meet at the ford today"))
                .expect(200);

        TestResponse askedAgain = page.submit(Map.of()).expect(409);
        askedAgain.submit(Map.of()).expect(303);

        assertThat(List.of(page.selectText(".bio del"), page.selectText(".bio ins"), askedAgain.selectText(".bio ins")))
                .containsExactly("mill", "bridge", "ford");
        TestResponse restored = api.get(post.header("Location"));
        assertThat(List.of(restored.string("content"), restored.string("visibility")))
                .containsExactly(post.string("content"), "members");
        assertThat(numbers(post.header("Location"))).containsExactly(4, 3, 2, 1);
    }

    @Test
    void aRecipeIsRestoredInEveryField() {
        TestResponse recipe = api.post(
                        "/api/v2/recipes",
                        Map.of(
                                "title",
                                "Soup",
                                "servings",
                                4,
                                "prep_minutes",
                                10,
                                "source_name",
                                "A book",
                                "ingredients",
                                List.of("Stock:", "1 l water"),
                                "steps",
                                List.of(Map.of("text", "Boil:", "group", "First"))))
                .expect(201);
        String address = recipe.header("Location");
        api.put(
                        address,
                        Map.of(
                                "title",
                                "Stew",
                                "servings",
                                2,
                                "cook_minutes",
                                5,
                                "source_name",
                                "",
                                "ingredients",
                                List.of("2 l milk"),
                                "steps",
                                List.of()))
                .expect(200);

        assertThat(api.get(address + "/revisions/1").string("content")).contains("1 l water", "Boil:");
        assertThat(author.browser()
                        .get("/entries/" + recipe.id() + "/versions/1")
                        .selectText(".comparison h3"))
                .contains("Ingredients", "Servings");
        api.send("POST", address + "/revisions/1/restore").expect(200);

        assertThat(Json.createObjectBuilder(api.get(address).json())
                        .remove("updated_at")
                        .build())
                .isEqualTo(Json.createObjectBuilder(recipe.json())
                        .remove("updated_at")
                        .build());
    }

    @Test
    void aFileThatAnEditRemovesIsHiddenAndKeptUntilTheVersionsAreDeleted() {
        TestResponse file = api.upload(
                "POST", "/api/v2/attachments", List.of(FormPart.file("file", "a.txt", SampleMetadata.ascii("text"))));
        String post =
                author.publishPost(Map.of("content", file.string("markdown"))).header("Location");

        api.put(post, Map.of("content", "No file")).expect(200);
        site.anonymous().get(file.string("url")).expect(404);
        api.send("POST", post + "/revisions/1/restore").expect(200);
        site.anonymous().get(file.string("url")).expect(200);
        api.put(post, Map.of("content", "No file")).expect(200);
        api.get(file.string("url")).expect(200);
        api.delete(post + "/revisions").expect(204);

        api.get(file.string("url")).expect(404);
        assertThat(numbers(post)).containsExactly(1);
    }

    @Test
    void theLastHundredVersionsAreKept() {
        String post = author.publishPost(Map.of("content", "1")).header("Location");

        IntStream.rangeClosed(2, 102)
                .forEach(number ->
                        api.put(post, Map.of("content", String.valueOf(number))).expect(200));

        assertThat(numbers(post)).hasSize(100).startsWith(102).endsWith(3);
        assertThat(api.get(post + "/revisions/3").string("content")).isEqualTo("3");
    }

    private List<Integer> numbers(String entry) {
        return api.get(entry + "/revisions")
                .json()
                .getJsonArray("revisions")
                .getValuesAs((JsonObject version) -> version.getInt("number"));
    }
}
