package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShoppingListsIT extends KitchenTestBase {
    @Test
    void aMemberWithoutAGroupIsToldHowToShareAList() {
        TestMember alone = site.newMember();
        TestResponse list = alone.api().post("/api/v2/shopping-lists", Map.of("name", "Mine"));
        TestResponse settings = alone.browser().get(list.string("url") + "/settings");
        assertThat(settings.selectText("#sharing a")).isEqualTo("group");
    }

    @Test
    void aGroupsListHasRecipesAndWrittenItemsAndItsTicksAreShared() {
        String list =
                groupList(recipe("members", "3 eggs", "2 EL Öl", "1 l water"), recipe("members", "4 eggs", "salt"));
        TestResponse paper = partner.api()
                .post(list + "/items", Map.of("text", " toilet paper "))
                .expect(201);
        assertThat(texts(cook, list)).containsExactly("toilet paper", "7 eggs", "2 EL Öl", "salt", "1 l water");
        assertThat(texts(cook, list + "?staples=false")).containsExactly("toilet paper", "7 eggs", "2 EL Öl");

        tick(partner, list, "7 eggs", Map.of("ticked", true));
        cook.api().put(paper.header("Location"), Map.of("ticked", true)).expect(200);
        assertThat(ticked(cook, list)).containsExactly("toilet paper", "7 eggs");
        assertThat(page(partner, list).html().select(".tick:has([checked])").eachText())
                .containsExactly("toilet paper", "7 eggs");
        assertThat(exported(partner)).contains("group: Sample household", "- [x] 7 eggs", "- [ ] salt (staple)");

        cook.api().delete(item(cook, list, "7 eggs")).expect(409);
        partner.api().delete(list + "/ticked-items").expect(204);
        assertThat(texts(cook, list)).containsExactly("3 eggs", "2 EL Öl", "1 l water");
        assertThat(ticked(cook, list)).containsExactly("3 eggs");
        partner.api().delete(list + "/items").expect(204);
        assertThat(texts(cook, list)).isEmpty();
    }

    @Test
    void theLaterOfTwoTicksCountsInWhicheverOrderTheyArrive() {
        String list = groupList(recipe("members", "1 leek"));
        cook.api().post(list + "/items", Map.of("text", "soap")).expect(201);
        for (String text : List.of("1 leek", "soap")) {
            assertThat(tick(cook, list, text, Map.of("ticked", true, "changed_at", "2020-01-01T10:05:00Z")))
                    .isTrue();
            assertThat(tick(partner, list, text, Map.of("ticked", false, "changed_at", "2020-01-01T10:00:00Z")))
                    .isTrue();
            assertThat(tick(partner, list, text, Map.of("ticked", false, "changed_at", "+999999999-01-01T00:00:00Z")))
                    .isFalse();
            assertThat(tick(cook, list, text, Map.of("ticked", true, "changed_at", "-999999999-01-01T00:00:00Z")))
                    .isFalse();
            assertThat(tick(cook, list, text, Map.of("ticked", true))).isTrue();
        }
    }

    @Test
    void anItemIsNoLongerTickedWhenMoreOfItIsNeeded() {
        TestResponse omelette = recipe("members", "4 eggs");
        String list = groupList(omelette);
        tick(partner, list, "4 eggs", Map.of("ticked", true));
        cook.api()
                .send("PUT", list + "/recipes/" + omelette.id() + "?servings=1")
                .expect(204);
        assertThat(ticked(partner, list)).containsExactly("2 eggs");

        int seen = partner.api().get(list).json().getInt("version");
        cook.api()
                .send("PUT", list + "/recipes/" + omelette.id() + "?servings=3")
                .expect(204);
        assertThat(ticked(partner, list)).isEmpty();
        assertThat(tick(partner, list, "6 eggs", Map.of("ticked", true, "seen_version", seen)))
                .isFalse();
    }

    @Test
    void ticksThatArriveAtOnceAreAllKept() {
        String[] lines = {"1 apple", "1 bagel", "1 carrot", "1 date"};
        String list = groupList(recipe("members", lines));
        List<String> items =
                Stream.of(lines).map(line -> item(cook, list, line)).toList();
        assertThat(Concurrently.run(
                        8,
                        i -> (i < 4 ? cook : partner)
                                .api()
                                .put(items.get(i % 4), Map.of("ticked", true))
                                .status()))
                .containsOnly(200);
        assertThat(ticked(cook, list)).containsExactly(lines);
    }

    @Test
    void withoutScriptsAFormSavesOnlyTheTicksThatItChanged() {
        String address = cook.browser()
                .get("/recipes/shopping")
                .submit(Map.of("name", "Market", "group_id", String.valueOf(group.id())))
                .expect(303)
                .header("Location");
        String list = address.replace("/recipes/lists", LISTS);
        cook.browser()
                .get(recipe("members", "1 leek", "1 tbsp olive oil", "salt").string("url"))
                .submit(".add-to-list", Map.of("list_id", address.replaceFirst(".*/", "")))
                .expect(303);
        TestResponse refused = page(cook, list)
                .submit(".add-item", Map.of("text", "x".repeat(201)))
                .expect(400);
        assertThat(refused.formValue("text")).hasSize(201);
        TestResponse open = refused.submit(".add-item", Map.of("text", "soap")).followRedirect();

        tick(partner, list, "1 leek", Map.of("ticked", true));
        String soap = item(cook, list, "soap").replaceFirst(".*/", "");
        open.submit(".ticks", Map.of("ticked", soap)).expect(303);
        assertThat(ticked(partner, list)).containsExactly("soap", "1 leek");

        TestResponse saved = cook.browser()
                .get(address + "/settings")
                .submit(Map.of("staples", "Olive oil\n"))
                .followRedirect();
        assertThat(saved.html().select(".staples .tick").eachText()).containsExactly("1 tbsp olive oil", "salt");
        cook.api().put(list, Map.of("default_staples", false)).expect(200);
        assertThat(texts(cook, list + "?staples=false")).containsExactly("soap", "1 leek", "salt");
    }

    @ParameterizedTest
    @ValueSource(strings = {"private", "unlisted"})
    void aListShowsNothingOfARecipeThatItsReaderMayNotSee(String visibility) {
        TestResponse secret = recipe(visibility, "2 eggs", "1 g saffron");
        String list = groupList(recipe("members", "3 eggs"), secret);
        assertThat(texts(cook, list)).containsExactly("5 eggs", "1 g saffron");
        assertThat(page(cook, list).html().select(".limited")).hasSize(1);

        assertThat(texts(partner, list)).containsExactly("3 eggs");
        assertThat(List.of(partner.api().get(list).body(), page(partner, list).body(), exported(partner)))
                .allSatisfy(shown -> assertThat(shown)
                        .contains("3 eggs")
                        .doesNotContain(secret.string("title"), "saffron", "key=", "/recipes/" + secret.id() + "\""));
        assertThat(page(partner, list).selectText(".hidden-recipes")).contains("You cannot see 1 recipe");
        partner.api()
                .put(item(cook, list, "1 g saffron"), Map.of("ticked", true))
                .expect(404);
        partner.api().send("PUT", list + "/recipes/" + secret.id()).expect(404);
        partner.api().delete(list + "/recipes/" + secret.id()).expect(204);
        assertThat(partner.api().get(list).json().getInt("hidden_recipes")).isEqualTo(1);

        tick(partner, list, "3 eggs", Map.of("ticked", true));
        assertThat(ticked(cook, list))
                .as("only three of the five eggs were bought")
                .isEmpty();
        cook.api().delete(secret.header("Location")).expect(204);
        assertThat(partner.api().get(list).json().getInt("hidden_recipes")).isZero();
    }

    @Test
    void aGroupsListIsForItsCurrentMembersAndOutlastsTheGroup() {
        String list = groupList(recipe("members", "1 leek"));
        String item =
                partner.api().post(list + "/items", Map.of("text", "soap")).header("Location");
        partner.api()
                .delete(group.header("Location") + "/members/" + partner.username())
                .expect(204);
        for (TestMember outsider : List.of(partner, site.admin())) {
            outsider.api().get(list).expect(404);
            outsider.api().put(item, Map.of("ticked", true)).expect(404);
            outsider.api().delete(list).expect(404);
            outsider.api()
                    .post(LISTS, Map.of("name", "Mine", "group_id", group.id()))
                    .expect(400);
            assertThat(page(outsider, list).expect(404).selectText("main")).contains("a group that you are not in");
        }
        assertThat(partner.api().get(LISTS).fieldOfEach("shopping_lists", "name"))
                .isEmpty();

        site.admin().api().delete(group.header("Location")).expect(204);
        assertThat(texts(cook, list)).containsExactly("soap", "1 leek");
        assertThat(cook.api().get(list).json().isNull("group_id")).isTrue();
        site.admin().api().get(list).expect(404);
    }

    @Test
    void aDeletedAccountLeavesTheGroupItsListAndWhatOthersWrote() {
        String list = groupList(recipe("members", "1 leek"));
        TestResponse soup =
                partner.api().post("/api/v2/recipes", Map.of("title", "Soup", "ingredients", List.of("1 onion")));
        cook.api().send("PUT", list + "/recipes/" + soup.id()).expect(204);
        cook.api().post(list + "/items", Map.of("text", "soap")).expect(201);
        cook.api()
                .post("/api/v2/me/deletion", Map.of("password", Site.PASSWORD))
                .expect(204);
        assertThat(texts(partner, list)).containsExactly("soap", "1 onion");
        partner.api()
                .post("/api/v2/me/deletion", Map.of("password", Site.PASSWORD))
                .expect(204);
    }

    @Test
    void theRoutesWithoutAnIdUseTheFirstListUntilItIsGivenToAGroup() {
        groupList();
        cook.api()
                .send(
                        "PUT",
                        "/api/v2/shopping-list/"
                                + recipe("members", "2 Zehen Knoblauch", "salt").id())
                .expect(204);
        cook.api().post(LISTS, Map.of("name", "Party")).expect(201);
        TestResponse all = cook.api().get(LISTS);
        assertThat(all.fieldOfEach("shopping_lists", "name")).containsExactly("Shopping list", "Party", "Weekend");
        String first = LISTS + "/" + all.json().getValue("/shopping_lists/0/id");
        cook.api().post(first + "/items", Map.of("text", "soap")).expect(201);
        assertThat(texts(cook, "/api/v2/shopping-list")).containsExactly("soap", "2 Zehen Knoblauch", "salt");
        assertThat(cook.browser().get("/recipes/shopping").selectText(".tick")).contains("soap");
        partner.api().get(first).expect(404);

        cook.api().put(first, Map.of("group_id", group.id())).expect(200);
        cook.api().delete("/api/v2/shopping-list").expect(204);
        assertThat(texts(partner, first)).hasSize(3);
        cook.api().put(first, Map.of("group_id", cook.makeGroup("Other").id())).expect(400);
        partner.api().delete(first).expect(204);
        cook.api().get(first).expect(404);
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        String list = groupList();
        Map.<Map<String, ?>, String>of(
                        Map.of(), "Name cannot be empty",
                        Map.of("name", "\u00a0"), "Name cannot be empty",
                        Map.of("name", "x".repeat(81)), "80 characters",
                        Map.of("name", "a", "group_id", -1), "a group that you are in",
                        Map.of("name", "a", "staples", List.of("x".repeat(81))), "100 staples")
                .forEach((fields, cause) -> assertThat(
                                cook.api().post(LISTS, fields).expect(400).string("message"))
                        .contains(cause));
        assertThat(cook.api()
                        .post(list + "/items", Map.of("text", " "))
                        .expect(400)
                        .string("message"))
                .contains("what to buy");
        cook.api().put(list + "/items/1", Map.of("ticked", "yes")).expect(400);
        cook.api().get(list + "?staples=some").expect(400);
        assertThat(cook.api().get(LISTS).fieldOfEach("shopping_lists", "name")).containsExactly("Weekend");
    }

    @Test
    void aFullListRefusesMoreAndIsReadWithFewQueries() {
        String list = groupList(
                IntStream.range(0, 50).mapToObj(i -> recipe("private", "1 egg")).toArray(TestResponse[]::new));
        assertThat(cook.api()
                        .send(
                                "PUT",
                                list + "/recipes/" + recipe("private", "1 egg").id())
                        .expect(400)
                        .string("message"))
                .contains("50 recipes");
        assertThat(texts(cook, list)).containsExactly("50 eggs");
        assertThat(QueryCounts.queries(page(cook, list))).isLessThanOrEqualTo(18);
        assertThat(QueryCounts.queries(page(cook, list + "/state"))).isLessThanOrEqualTo(3);
    }

    private static List<JsonObject> items(TestMember reader, String list) {
        return reader.api().get(list).json().getJsonArray("items").getValuesAs(JsonObject.class);
    }

    private static String item(TestMember reader, String list, String text) {
        return items(reader, list).stream()
                .filter(item -> item.getString("text").equals(text))
                .map(item -> list + "/items/" + item.getInt("id"))
                .findFirst()
                .orElseThrow();
    }

    /** Returns whether the item is ticked afterwards. */
    private static boolean tick(TestMember member, String list, String text, Map<String, ?> fields) {
        return member.api()
                .put(item(member, list, text), fields)
                .expect(200)
                .json()
                .getBoolean("ticked");
    }

    private static List<String> ticked(TestMember reader, String list) {
        return items(reader, list).stream()
                .filter(item -> item.getBoolean("ticked"))
                .map(item -> item.getString("text"))
                .toList();
    }

    @Test
    void anEditOfAnIngredientsLineTakesItsTickOff() {
        TestResponse recipe = recipe("members", "2 eggs", "1 leek");
        String list = groupList(recipe);
        cook.api()
                .get(list)
                .json()
                .getJsonArray("items")
                .forEach(item -> cook.api()
                        .put(list + "/items/" + item.asJsonObject().get("id"), Map.of("ticked", true))
                        .expect(200));

        cook.api()
                .put(recipe.header("Location"), Map.of("ingredients", List.of("6 eggs", "1 leek")))
                .expect(200);

        assertThat(cook.api().get(list).json().getJsonArray("items").getValuesAs(JsonObject.class))
                .map(item -> item.getString("text") + " " + item.getBoolean("ticked"))
                .containsExactly("6 eggs false", "1 leek true");
    }
}
