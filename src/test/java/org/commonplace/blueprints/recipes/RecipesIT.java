package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonValue;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RecipesIT extends SiteTest {
    private static final String RECIPES = "/api/v2/recipes";
    private static final List<String> LINES =
            List.of("¾ cup oats", "1,5 l milk", "To serve:", "2-3 eggs", "salt to taste");
    private static TestMember cook;
    private static TestMember other;

    @BeforeEach
    void gatherOnce() {
        if (cook == null) {
            cook = site.newMember();
            other = site.newMember();
        }
    }

    @Test
    void linesAreKeptAsWrittenParsedBesidesAndScaled() {
        TestResponse made = create(Map.of());
        String address = made.header("Location");
        assertThat(made.json().getJsonArray("ingredients"))
                .extracting(Object::toString)
                .contains(
                        "{\"text\":\"¾ cup oats\",\"group\":null,\"quantity\":0.75,\"quantity_max\":null,\"unit\":\"cup\",\"name\":\"oats\"}",
                        "{\"text\":\"2-3 eggs\",\"group\":\"To serve\",\"quantity\":2,\"quantity_max\":3,\"unit\":null,\"name\":\"eggs\"}",
                        "{\"text\":\"salt to taste\",\"group\":\"To serve\",\"quantity\":null,\"quantity_max\":null,\"unit\":null,\"name\":\"salt\"}");
        TestResponse doubled = site.anonymous().get(address + "?servings=4").expect(200);
        assertThat(doubled.fieldOfEach("ingredients", "text"))
                .containsExactly("1½ cups oats", "3 l milk", "4-6 eggs", "salt to taste");
        assertThat(doubled.body()).contains("\"servings\":4,", "\"quantity\":1.5,");
        assertThat(site.anonymous().get(address + "?units=metric").fieldOfEach("ingredients", "text"))
                .startsWith("175 ml oats");
        assertThat(site.anonymous().get(made.string("url") + "?servings=4").selectText(".ingredients"))
                .isEqualTo("1½ cups oats 3 l milk To serve 4-6 eggs salt to taste not scaled");
        assertThat(site.anonymous().get(made.string("url")).selectText(".ingredients"))
                .doesNotContain("not scaled");

        TestResponse again =
                cook.api().send("PUT", address, "application/json", made.body()).expect(200);
        assertThat(again.body().replace(again.string("updated_at"), made.string("updated_at")))
                .isEqualTo(made.body());
        assertThat(cook.api().put(address, Map.of("servings", JsonValue.NULL)).fieldOfEach("steps", "text"))
                .containsExactly("Stir.");
        assertThat(site.anonymous().get(address + "?servings=4").expect(400).string("message"))
                .contains("does not say how many");
        assertThat(site.anonymous().get(address + "?scale=0,5").fieldOfEach("ingredients", "text"))
                .isEqualTo(site.anonymous().get(address + "?scale=0.5").fieldOfEach("ingredients", "text"));
        assertThat(site.anonymous().get(address + "?scale=0.5").fieldOfEach("ingredients", "text"))
                .contains("0,75 l milk");
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        String theirs = other.api()
                .upload("POST", "/api/v2/media", List.of(FormPart.file("file", "a", SampleImages.jpeg(8, 8))))
                .string("uuid");
        Map.<Map<String, ?>, String>of(
                        Map.of("title", " "), "Title cannot be empty",
                        Map.of("ingredients", List.of(), "steps", List.of(" ")), "at least one ingredient or step",
                        Map.of("servings", 0), "Servings must be",
                        Map.of("cook_minutes", 1L << 32), "cook_minutes must be",
                        Map.of("ingredients", List.of(1)), "must be an object",
                        Map.of("ingredients", List.of("x".repeat(1001))), "1,000 characters",
                        Map.of("steps", Collections.nCopies(301, "Stir.")), "300 steps",
                        Map.of("source_url", "javascript:alert(1)"), "must start with http",
                        Map.of("photo_uuid", theirs), "a picture of your own")
                .forEach((fields, cause) ->
                        assertThat(send(fields).expect(400).string("message")).contains(cause));
        TestResponse made = create(Map.of());
        for (String query : List.of(
                "servings=0",
                "servings=-1",
                "servings=1e9",
                "servings=x",
                "scale=99999",
                "scale=1,000",
                "units=cubits")) {
            site.anonymous().get(made.header("Location") + "?" + query).expect(400);
        }
        other.api().put(made.header("Location"), Map.of("title", "Theirs")).expect(403);
    }

    @Test
    void theFormTakesPastedLinesAndKeepsThemAndItsPhotoWhenItIsRefused() {
        String word = Site.unique("w");
        Map<String, String> typed = Map.of(
                "title",
                "Bread",
                "ingredients",
                "500 g " + word + "\n\n# Top\n1 egg\n#\nsalt",
                "steps",
                "1. Knead.\n2. Bake.",
                "cook_minutes",
                "a while");
        TestResponse refused = cook.browser()
                .get("/recipes/new")
                .submit("main form", typed, List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(40, 30))))
                .expect(400);
        assertThat(refused.formValue("ingredients")).isEqualTo(typed.get("ingredients"));
        TestResponse page = refused.submit(Map.of("cook_minutes", "1 h 30 min")).followRedirect();
        assertThat(page.selectText(".method li")).isEqualTo("Knead. Bake.");
        assertThat(page.html().expectFirst("script[type='application/ld+json']").data())
                .contains("\"cookTime\":\"PT1H30M\"");
        site.anonymous().get(page.html().expectFirst(".dish img").absUrl("src")).expect(200);
        for (String list : List.of("/", "/recipes/", "/search?q=" + word, "/feed.atom")) {
            assertThat(site.anonymous().get(list).body()).contains(word, "/media/");
        }
        TestResponse editor = cook.browser().get(page.url() + "/edit");
        assertThat(editor.formValue("ingredients")).isEqualTo("500 g " + word + "\n\n# Top\n1 egg\n\n#\nsalt");
        assertThat(editor.submit(Map.of("no_photo", "on"))
                        .followRedirect()
                        .html()
                        .select(".dish"))
                .isEmpty();
        editor.submit(Map.of()).expect(409);
    }

    @Test
    void theCookingAndPrintViewsKeepTheAmountsAndTheKey() {
        TestResponse made = create(Map.of("visibility", "unlisted"));
        Document page = site.anonymous().get(made.string("url") + "&servings=4").html();
        TestResponse cooking = site.anonymous()
                .get(page.expectFirst(".actions a:contains(Cook)").absUrl("href"))
                .expect(200);
        assertThat(cooking.html().select("label:has(input[type=checkbox])").eachText())
                .contains("3 l milk", "Stir.");
        assertThat(site.anonymous()
                        .get(page.expectFirst(".actions a:contains(Print)").absUrl("href"))
                        .selectText(".sheet"))
                .contains("Serves 4", "3 l milk");
        for (String view : List.of("", "/cook", "/print")) {
            site.anonymous().get("/recipes/" + made.id() + view).expect(404);
        }
    }

    @Test
    void ourOwnPageImportsAsTheSameRecipe() {
        TestResponse made = create(Map.of(
                "title",
                "A </script> & B",
                "description",
                "One\n\nTwo",
                "makes",
                "2 bowls",
                "prep_minutes",
                5,
                "cook_minutes",
                90,
                "source_name",
                "A sample book",
                "tags",
                List.of("oats")));
        String html = site.anonymous().get(made.string("url") + "?servings=7").body();
        TestResponse imported =
                other.api().send("POST", RECIPES + "/import", "text/html", html).expect(201);
        made.json().keySet().stream()
                .filter(field -> !Set.of("id", "author", "url", "created_at", "updated_at")
                        .contains(field))
                .forEach(field -> assertThat(imported.json().get(field))
                        .as(field)
                        .isEqualTo(made.json().get(field)));
        assertThat(imported.json().getInt("cook_minutes")).isEqualTo(90);
        Map<String, ?> quicker =
                Map.of("cook_minutes", 30, "total_minutes", made.json().getInt("total_minutes"));
        assertThat(cook.api().put(made.header("Location"), quicker).json().getInt("total_minutes"))
                .isEqualTo(35);
    }

    @Test
    void withoutTheSettingNothingIsFetchedFromAPrivateAddress() {
        try (MockSite mock = new MockSite()) {
            String url = mock.serve("/toast", "text/html", new byte[1]);
            assertThat(cook.api()
                            .post(RECIPES + "/import", Map.of("url", url))
                            .expect(400)
                            .string("message"))
                    .contains("FETCH_ALLOW");
            assertThat(mock.requests()).isEmpty();
        }
    }

    @Test
    void aCopyCreditsItsCookHidesTheirKeyAndOutlastsTheOriginal() {
        String photo = cook.api()
                .upload("POST", "/api/v2/media", List.of(FormPart.file("file", "a", SampleImages.jpeg(40, 30))))
                .string("uuid");
        TestResponse original = create(Map.of("visibility", "unlisted", "photo_uuid", photo));
        other.api().send("POST", RECIPES + "/" + original.id() + "/copies").expect(404);
        TestResponse copy = other.browser()
                .get(original.string("url"))
                .submit("form[action*=copy]", Map.of())
                .followRedirect();
        assertThat(copy.selectText(".credit")).isEqualTo("A copy of a recipe by @" + cook.username() + ".");
        assertThat(copy.body()).doesNotContain(original.string("url").split("=")[1]);
        cook.api().delete(original.header("Location")).expect(204);
        TestResponse later = site.anonymous().get(copy.url()).expect(200);
        assertThat(later.selectText(".recipe")).contains(cook.username(), "¾ cup oats");
        SampleImages.assertQuarters(SampleImages.decode(site.anonymous()
                .get(later.html().expectFirst(".dish img").absUrl("src"))
                .bytes()));
    }

    @Test
    void theShoppingListAddsUpTheChosenRecipesThatCanStillBeSeen() {
        TestResponse porridge = create(Map.of("visibility", "unlisted"));
        TestResponse cake = create(Map.of("ingredients", List.of("500 ml Milk", "1 large egg")));
        String list = "/api/v2/shopping-list";
        other.api().send("PUT", list + "/" + porridge.id()).expect(404);
        other.api().send("PUT", list + "/" + cake.id() + "?servings=9").expect(204);
        other.api().send("PUT", list + "/" + cake.id()).expect(204);
        TestResponse page = other.browser()
                .get(porridge.string("url") + "&servings=4")
                .submit("form[action*=shopping]", Map.of())
                .followRedirect();
        assertThat(page.html().select(".tick").eachText())
                .containsExactly("5-7 eggs", "3,5 l Milk", "1½ cups oats", "salt");
        assertThat(cook.api().get(list).fieldOfEach("items", "name")).isEmpty();
        cook.api()
                .put(porridge.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        assertThat(other.api().get(list).fieldOfEach("items", "name")).containsExactly("egg", "Milk");
        assertThat(page.submit("form[action$=clear]", Map.of()).followRedirect().selectText(".empty"))
                .contains("Your list is empty");
    }

    private TestResponse create(Map<String, ?> fields) {
        return send(fields).expect(201);
    }

    private TestResponse send(Map<String, ?> fields) {
        Map<String, Object> recipe = new HashMap<>(
                Map.of("title", "Porridge", "servings", 2, "ingredients", LINES, "steps", List.of("Stir.")));
        recipe.putAll(fields);
        return cook.api().post(RECIPES, recipe);
    }
}
