package org.commonplace.testing;

import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Route;

/** Gives a member a shopping list with a ticked ingredient and a written item, a meal for today, and a favourite. */
public final class KitchenFixtures {
    private final TestResponse recipe;
    private final TestResponse list;
    private final TestResponse item;
    private final TestResponse meal;

    public KitchenFixtures(TestMember owner, TestResponse recipe, String text) {
        this.recipe = recipe;
        TestClient api = owner.api();
        String name = Texts.excerpt(text, 79);
        list = api.post("/api/v2/shopping-lists", Map.of("name", name, "staples", List.of(name)))
                .expect(201);
        String address = list.header("Location");
        api.send("PUT", address + "/recipes/" + recipe.id()).expect(204);
        api.put(address + "/items/" + api.get(address).json().getValue("/items/0/id"), Map.of("ticked", true))
                .expect(200);
        item = api.post(address + "/items", Map.of("text", name)).expect(201);
        // A day has a limit of meals, and some tests make many of these for one member.
        api.get("/api/v2/meals?from=" + today() + "&to=" + today())
                .json()
                .getJsonArray("meals")
                .forEach(earlier ->
                        api.delete("/api/v2/meals/" + earlier.asJsonObject().get("id")));
        meal = api.post("/api/v2/meals", Map.of("date", today(), "recipe_id", recipe.id(), "text", name))
                .expect(201);
        api.send("PUT", "/api/v2/recipes/" + recipe.id() + "/favourite").expect(204);
    }

    /** Whether the path's id is that of a shopping list or a meal. */
    public static boolean isFor(String path) {
        return path.matches(".*(/recipes/lists|/shopping-lists|/meals)/\\{id}.*");
    }

    /** Returns the fields with which the route changes a list or a meal. */
    public static Map<String, Object> change(Route route) {
        if (!isFor(route.path())) {
            return Map.of();
        }
        return Map.of("text", "Changed", "date", today(), "ticked", RouteFixtures.isApi(route) ? true : "");
    }

    String address(String path) {
        return path.replace("{id}", String.valueOf((path.contains("/meals/") ? meal : list).id()))
                .replace("{item}", String.valueOf(item.id()))
                .replace("{recipe}", String.valueOf(recipe.id()));
    }

    Stream<String> locations() {
        return Stream.of(list.header("Location"), meal.header("Location"));
    }

    private static String today() {
        return LocalDate.now(ZoneOffset.UTC).toString();
    }
}
