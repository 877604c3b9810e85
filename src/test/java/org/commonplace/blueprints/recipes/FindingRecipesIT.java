package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.kit.UrlPaths;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FindingRecipesIT extends SiteTest {
    private static final String TAG = Site.unique("t");
    private static TestMember cook;

    @BeforeEach
    void writeOnce() {
        if (cook == null) {
            cook = site.newMember();
            write("Tiramisu", Map.of("ingredients", List.of("3 Eggs", "250 g mascarpone"), "total_minutes", 240));
            write(
                    "Omelette",
                    Map.of(
                            "ingredients",
                            List.of("1 egg", "6 cherries", "50 g ham"),
                            "prep_minutes",
                            5,
                            "cook_minutes",
                            10));
            write(
                    "Salad",
                    Map.of(
                            "ingredients",
                            List.of("2 EL Öl", "2 Graham crackers", "新玉ねぎ1個"),
                            "steps",
                            List.of("Add no egg.")));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            q           | tiram        | Tiramisu
            q           | egg          | Salad Omelette Tiramisu
            q           | eggs MASCARP | Tiramisu
            q           | ?!           | ''
            ingredient  | eggs         | Omelette Tiramisu
            ingredient  | cherry, egg  | Omelette
            ingredient  | ham          | Omelette
            ingredient  | MASC         | Tiramisu
            ingredient  | ol           | Salad
            ingredient  | 玉ねぎ        | Salad
            ingredient  | %            | ''
            max_minutes | 14           | ''
            max_minutes | 15           | Omelette
            max_minutes | 240          | Omelette Tiramisu
            """)
    void theGridAndTheApiFindTheSameRecipes(String filter, String value, String titles) {
        String query = "?tag=" + TAG + "&" + filter + "=" + UrlPaths.encode(value);
        assertThat(String.join(
                        " ",
                        cook.api().get("/api/v2/recipes" + query).expect(200).fieldOfEach("recipes", "title")))
                .isEqualTo(titles);
        assertThat(cook.browser().get("/recipes/" + query).expect(200).selectText(".recipe-tile h2"))
                .isEqualTo(titles);
        assertThat(site.anonymous().get("/api/v2/recipes" + query).json().getInt("total"))
                .isZero();
    }

    @Test
    void onlyTheTagsOfRecipesThatCanBeSeenAreOffered() {
        assertThat(cook.browser().get("/recipes/").selectText("#tag")).contains(TAG);
        assertThat(site.admin().browser().get("/recipes/").body()).doesNotContain(TAG);
    }

    @Test
    void aFavouriteIsTheMembersOwnAndGoesWhenItsRecipeIsHidden() {
        TestMember reader = site.newMember();
        TestResponse toast = cook.api()
                .post("/api/v2/recipes", Map.of("title", "Toast", "steps", List.of("Toast it.")))
                .expect(201);
        String favourite = toast.header("Location") + "/favourite";
        TestResponse page = reader.browser()
                .get(toast.string("url"))
                .submit(".favourite", Map.of())
                .followRedirect();
        assertThat(page.html().select(".favourite [aria-pressed=true]")).hasSize(1);
        reader.api().send("PUT", favourite).expect(204);
        assertThat(favourites(reader.api())).containsExactly("Toast");
        assertThat(favourites(cook.api())).isEmpty();
        assertThat(favourites(site.anonymous())).isEmpty();
        assertThat(KitchenTestBase.exported(reader)).contains("[Toast](" + toast.string("url") + ")");

        reader.browser()
                .get("/recipes/?favourites=true")
                .submit(".favourite", Map.of())
                .expect(303);
        assertThat(favourites(reader.api())).isEmpty();
        reader.api().send("PUT", favourite).expect(204);
        cook.api()
                .put(toast.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        assertThat(favourites(reader.api())).isEmpty();
        assertThat(KitchenTestBase.exported(reader)).isEmpty();
        reader.api().send("PUT", favourite).expect(404);
        reader.api().delete(favourite).expect(204);
    }

    @Test
    void anEditChangesWhatTheIngredientFilterFinds() {
        String recipe = cook.api()
                .post(
                        "/api/v2/recipes",
                        Map.of("title", "Jam", "visibility", "private", "ingredients", List.of("1 kg medlars")))
                .header("Location");
        cook.api().put(recipe, Map.of("ingredients", List.of("1 kg quinces"))).expect(200);
        assertThat(cook.api().get("/api/v2/recipes?ingredient=quince").fieldOfEach("recipes", "title"))
                .containsExactly("Jam");
        assertThat(cook.api().get("/api/v2/recipes?ingredient=medlar").fieldOfEach("recipes", "title"))
                .isEmpty();
    }

    @Test
    void aBadFilterIsNamed() {
        Map.of(
                        "max_minutes=soon",
                        "minutes",
                        "max_minutes=0",
                        "minutes",
                        "favourites=1",
                        "true or false",
                        "ingredient=" + "a".repeat(201),
                        "200")
                .forEach((query, cause) -> assertThat(cook.api()
                                .get("/api/v2/recipes?" + query)
                                .expect(400)
                                .string("message"))
                        .contains(cause));
    }

    private static List<String> favourites(TestClient client) {
        return client.get("/api/v2/recipes?favourites=true").expect(200).fieldOfEach("recipes", "title");
    }

    private static void write(String title, Map<String, ?> fields) {
        Map<String, Object> recipe = new HashMap<>(fields);
        recipe.putAll(Map.of("title", title, "tags", List.of(TAG), "visibility", "private"));
        cook.api().post("/api/v2/recipes", recipe).expect(201);
    }
}
