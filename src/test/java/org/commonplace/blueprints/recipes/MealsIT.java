package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MealsIT extends KitchenTestBase {
    private static final String WEEK = "?from=2027-03-01&to=2027-03-07";
    private static final String PAGE = "/recipes/meals?week=2027-03-03";

    @Test
    void aWeekTurnsIntoAListAndDoingItTwiceDoublesNothing() {
        TestResponse omelette = recipe("members", "3 eggs");
        plan("2027-03-07", Map.of("recipe_id", omelette.id(), "servings", 4, "group_id", group.id()));
        plan("2027-03-01", Map.of("recipe_id", omelette.id(), "group_id", group.id()));
        plan("2027-03-02", Map.of("text", "Leftovers", "group_id", group.id()));
        plan("2027-03-03", Map.of("recipe_id", recipe("members", "1 leek").id()));
        plan("2027-03-08", Map.of("recipe_id", omelette.id(), "group_id", group.id()));
        assertThat(dates(cook, "")).containsExactly("2027-03-01", "2027-03-02", "2027-03-03", "2027-03-07");
        assertThat(dates(cook, "&group_id=none")).containsExactly("2027-03-03");
        assertThat(dates(partner, "")).containsExactly("2027-03-01", "2027-03-02", "2027-03-07");
        assertThat(dates(site.admin(), "&group_id=" + group.id())).isEmpty();
        assertThat(exported(cook))
                .contains(
                        "- 2027-03-02: Leftovers, in the plan of Sample household",
                        omelette.string("url") + "), for 4");

        String list = groupList();
        for (int i = 0; i < 2; i++) {
            assertThat(cook.api()
                            .send("PUT", list + "/meals" + WEEK + "&group_id=" + group.id())
                            .expect(200)
                            .fieldOfEach("items", "text"))
                    .containsExactly("9 eggs");
        }
        cook.api().send("PUT", list + "/meals?from=2020-01-01").expect(400);
    }

    @Test
    void withoutScriptsAMealIsPlannedMovedShoppedForAndRemoved() {
        TestResponse omelette = recipe("members", "3 eggs");
        TestResponse form = cook.browser()
                .get(cook.browser()
                        .get(omelette.string("url") + "?servings=4")
                        .html()
                        .expectFirst("a:contains(meal plan)")
                        .absUrl("href"));
        TestResponse refused = form.submit(
                        Map.of("date", "soon", "text", "With salad", "group_id", String.valueOf(group.id())))
                .expect(400);
        assertThat(refused.selectText("#date-help")).contains("Give a date");
        TestResponse week = refused.submit(Map.of("date", "2027-03-02")).followRedirect();
        assertThat(week.selectText("#day-2027-03-02 .meal")).contains(omelette.string("title"), "With salad", "For 4");

        String editor = week.html().expectFirst(".meal a:contains(Change)").absUrl("href");
        TestResponse moved = partner.browser()
                .get(editor)
                .submit(Map.of("date", "2027-03-05", "servings", "6"))
                .followRedirect();
        assertThat(moved.selectText("#day-2027-03-05 .meal")).contains(omelette.string("title"), "For 6");
        TestResponse list = moved.submit(".week-shopping", Map.of()).followRedirect();
        assertThat(cook.browser().get(list.url()).selectText("h1, .tick")).isEqualTo("Week of 1 Mar 9 eggs");

        assertThat(cook.browser()
                        .get(editor)
                        .submit("form[action$=remove]", Map.of())
                        .followRedirect()
                        .html()
                        .select(".meal"))
                .isEmpty();
        moved.submit(".week-shopping", Map.of("list_id", "new")).expect(400);
        assertThat(partner.api().get(LISTS).fieldOfEach("shopping_lists", "name"))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"private", "followers", "unlisted"})
    void aPlanNeverShowsARecipeToSomeoneWhoMayNotSeeIt(String visibility) {
        TestResponse secret = recipe("members", "1 g saffron");
        String meal = plan("2027-03-01", Map.of("recipe_id", secret.id(), "group_id", group.id()))
                .header("Location");
        assertThat(partner.api().get(meal).string("title")).isEqualTo(secret.string("title"));
        cook.api()
                .put(secret.header("Location"), Map.of("visibility", visibility))
                .expect(200);
        plan("2027-03-02", Map.of("recipe_id", secret.id(), "group_id", group.id()));

        assertThat(List.of(
                        partner.api().get(MEALS + WEEK).expect(200).body(),
                        partner.browser().get(PAGE).expect(200).body(),
                        partner.browser()
                                .get(meal.replace(MEALS, "/recipes/meals"))
                                .expect(200)
                                .body(),
                        partner.browser()
                                .get("/recipes/meals/new?recipe_id=" + secret.id())
                                .expect(200)
                                .body(),
                        exported(partner)))
                .allSatisfy(shown -> assertThat(shown)
                        .doesNotContain(
                                secret.string("title"),
                                "key=",
                                "/recipes/" + secret.id() + "\"",
                                "\"recipe_id\":" + secret.id()));
        assertThat(partner.browser().get(PAGE).selectText(".meal em")).contains("A recipe that you cannot see");
        partner.api()
                .post(MEALS, Map.of("date", "2027-03-01", "recipe_id", secret.id()))
                .expect(404);
        partner.api().send("PUT", groupList() + "/meals" + WEEK).expect(400);

        partner.api()
                .send("PUT", meal, "application/json", partner.api().get(meal).body())
                .expect(200);
        assertThat(cook.api().get(meal).string("title")).isEqualTo(secret.string("title"));
    }

    @Test
    void aKeyOpensAnUnlistedRecipeOnlyToTheMemberWhoPlannedIt() {
        TestResponse unlisted = recipe("unlisted", "1 leek");
        TestMember third = site.newMember();
        TestResponse meal = partner.api()
                .post(
                        MEALS,
                        Map.of(
                                "date", "2027-03-01",
                                "recipe_id", unlisted.id(),
                                "recipe_key", unlisted.string("url").replaceFirst(".*key=", ""),
                                "group_id", partner.makeGroup("Other", third).id()))
                .expect(201);
        assertThat(partner.api()
                        .send("PUT", meal.header("Location"), "application/json", meal.body())
                        .expect(200)
                        .string("recipe_url"))
                .isEqualTo(unlisted.string("url"));
        assertThat(third.api().get(meal.header("Location")).json().getBoolean("recipe_hidden"))
                .isTrue();
        assertThat(partner.browser()
                        .get(PAGE)
                        .submit(".week-shopping", Map.of())
                        .followRedirect()
                        .selectText(".tick"))
                .isEqualTo("1 leek");
    }

    @Test
    void aMealFollowsItsRecipeThroughTheBinAndOutlastsItsGroup() {
        TestResponse omelette = recipe("members", "3 eggs");
        String meal = plan("2027-03-01", Map.of("recipe_id", omelette.id(), "group_id", group.id()))
                .header("Location");
        cook.api().delete(omelette.header("Location")).expect(204);
        assertThat(dates(partner, "")).isEmpty();
        cook.api().send("POST", "/api/v2/trash/" + omelette.id() + "/restore").expect(200);
        assertThat(dates(partner, "")).hasSize(1);

        cook.api()
                .delete(group.header("Location") + "/members/" + cook.username())
                .expect(204);
        cook.api().put(meal, Map.of("text", "Mine")).expect(404);
        cook.api().delete(meal).expect(404);
        partner.api().delete(group.header("Location")).expect(204);
        assertThat(dates(partner, "&group_id=none")).containsExactly("2027-03-01");
        partner.api().delete(meal).expect(204);
        assertThat(dates(partner, "")).isEmpty();
    }

    @Test
    void badInputIsRefusedWithItsCause() {
        Map.<Map<String, ?>, String>of(
                        Map.of("text", "Soup"), "Give a date",
                        Map.of("date", "2027-02-30", "text", "Soup"), "Give a date",
                        Map.of("date", "+999999999-01-01", "text", "Soup"), "2999-12-29",
                        Map.of("date", "2027-03-01"), "Choose a recipe",
                        Map.of("date", "2027-03-01", "text", "x".repeat(201)), "200 characters",
                        Map.of("date", "2027-03-01", "text", "Soup", "servings", 1L << 32), "Servings must be",
                        Map.of("date", "2027-03-01", "text", "Soup", "group_id", 0), "a group that you are in")
                .forEach((fields, cause) -> assertThat(
                                cook.api().post(MEALS, fields).expect(400).string("message"))
                        .contains(cause));
        Map.of(
                        "from=2027-03-02&to=2027-03-01",
                        "before the first",
                        "from=2000-01-01&to=2999-01-01",
                        "366 days",
                        "group_id=x",
                        "a group")
                .forEach((query, cause) -> assertThat(
                                cook.api().get(MEALS + "?" + query).expect(400).string("message"))
                        .contains(cause));
        cook.api()
                .post(
                        MEALS,
                        Map.of(
                                "date",
                                "2027-03-01",
                                "recipe_id",
                                cook.publishPost(Map.of()).id()))
                .expect(404);

        assertThat(Concurrently.run(
                        22,
                        i -> (i % 2 == 0 ? cook : partner)
                                .api()
                                .post(MEALS, Map.of("date", "2027-03-01", "text", "Soup", "group_id", group.id()))
                                .status()))
                .containsOnly(201, 400);
        assertThat(dates(cook, "")).hasSize(20);
    }

    private TestResponse plan(String date, Map<String, ?> fields) {
        Map<String, Object> meal = new HashMap<>(fields);
        meal.put("date", date);
        return cook.api().post(MEALS, meal).expect(201);
    }

    private static List<String> dates(TestMember reader, String query) {
        return reader.api().get(MEALS + WEEK + query).expect(200).fieldOfEach("meals", "date");
    }
}
