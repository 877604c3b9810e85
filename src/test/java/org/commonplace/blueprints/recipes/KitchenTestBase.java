package org.commonplace.blueprints.recipes;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;

/** Gives each test a cook and a partner who share a group. */
abstract class KitchenTestBase extends SiteTest {
    static final String LISTS = "/api/v2/shopping-lists";
    static final String MEALS = "/api/v2/meals";

    TestMember cook;
    TestMember partner;
    TestResponse group;

    @BeforeEach
    void gather() {
        cook = site.newMember();
        partner = site.newMember();
        group = cook.makeGroup("Sample household", partner);
    }

    TestResponse recipe(String visibility, String... ingredients) {
        return cook.api()
                .post(
                        "/api/v2/recipes",
                        Map.of(
                                "title",
                                Site.unique("Dish "),
                                "servings",
                                2,
                                "visibility",
                                visibility,
                                "ingredients",
                                List.of(ingredients)))
                .expect(201);
    }

    /** Returns the address of a new list of the group, with these recipes on it. */
    String groupList(TestResponse... recipes) {
        String list = cook.api()
                .post(LISTS, Map.of("name", "Weekend", "group_id", group.id()))
                .expect(201)
                .header("Location");
        Stream.of(recipes)
                .forEach(recipe ->
                        cook.api().send("PUT", list + "/recipes/" + recipe.id()).expect(204));
        return list;
    }

    static List<String> texts(TestMember reader, String list) {
        return reader.api().get(list).expect(200).fieldOfEach("items", "text");
    }

    static TestResponse page(TestMember reader, String list) {
        return reader.browser().get(list.replace(LISTS, "/recipes/lists"));
    }

    /** Returns the text of all the kitchen's files in the member's export. */
    static String exported(TestMember member) {
        return Zips.read(member.api().get("/api/v2/me/export").expect(200).bytes()).entrySet().stream()
                .filter(file -> file.getKey().startsWith("kitchen/"))
                .map(file -> new String(file.getValue(), UTF_8))
                .collect(joining());
    }
}
