package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.assertions.LocatorAssertions;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.SelectOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A cook plans a week and turns it into a list, which two people then tick while one of them loses the signal. */
class ShopIT extends BrowserTest {
    private static final Map<String, List<String>> DINNERS = Map.of(
            "Tiramisu", List.of("3 eggs", "250 g mascarpone"),
            "Frittata", List.of("4 eggs", "1 leek", "salt"),
            "Minestrone", List.of("1 l water", "2 leeks", "400g tin tomatoes"),
            "Knoblauchnudeln", List.of("2 Zehen Knoblauch", "3 EL Öl", "1 Bund Petersilie"));

    @ParameterizedTest
    @ValueSource(ints = {390, 1440})
    void aWeekIsPlannedAndItsListIsTickedOnTwoPhones(int width) {
        TestMember cook = site.newMember();
        TestMember partner = site.newMember();
        writeRecipes(cook, cook.makeGroup("Sample household", partner).id());

        BrowserTab first = openAs(cook, width, true).follow("Recipes").expectText(".pager", "Page 1");
        first.screenshot("recipe-grid-" + width);
        plan(first, width);
        first.press("Make the shopping list").expectText(".tick", "7 eggs");
        first.page.locator(".shopping.live").waitFor();
        first.page.evaluate("window.samePage = true");
        first.type("Add an item", "toilet paper").press("Add").expectText(".tick", "toilet paper");
        PlaywrightAssertions.assertThat(first.page.locator(".tick:visible")).hasText(new String[] {
            "toilet paper",
            "7 eggs",
            "2 Zehen Knoblauch",
            "3 leeks",
            "250 g mascarpone",
            "3 EL Öl",
            "1 Bund Petersilie",
            "1 tin (400 g) tomatoes"
        });

        BrowserTab second = openAs(partner, width, true).follow("Recipes").follow("Shopping lists");
        second.expectText(".shopping-lists", "Sample household").screenshot("shopping-lists-" + width);
        second.page.getByText("Week of").click();
        second.field("7 eggs").check();
        awaitTicked(first, "7 eggs");
        loseSignal(first, second, width);
        assertThat(first.page.evaluate("window.samePage")).isEqualTo(true);
    }

    @Test
    void aStepsTimerRunsAcrossAReloadAndAnotherRings() {
        TestMember cook = site.newMember();
        String url = cook.api()
                .post(
                        "/api/v2/recipes",
                        Map.of(
                                "title",
                                "Rice",
                                "visibility",
                                "private",
                                "ingredients",
                                List.of("1 cup rice"),
                                "steps",
                                List.of("Rinse.", "Simmer for 12-15 minutes.")))
                .string("url");
        BrowserTab tab = openAs(cook, 390, true).go(url).follow("Cook").press("Start timer: 12-15 minutes");
        tab.expectText(".timers li", "Step 2").page.reload();
        tab.expectText(".timers [role=timer]", "11:")
                .type("Timer, in minutes", "0.01")
                .press("Start");
        tab.expectText(".timers .done", "Time is up").screenshot("timers-390");
        tab.page.locator(".timers .done").getByText("+1 min").click();
        tab.press("Stop");
        PlaywrightAssertions.assertThat(tab.page.locator(".timers li"))
                .hasText(Pattern.compile("^Timer (1:00|0:\\d\\d) +\\+1 min"));
    }

    private static void plan(BrowserTab tab, int width) {
        tab.type("Find a recipe", "tiram").expectText("1 recipe found").press("Favourite: Tiramisu");
        tab.page.locator(".favourite [aria-pressed=true]").waitFor();
        tab.follow("Tiramisu")
                .expectText(".favourite [aria-pressed=true]", "Favourite")
                .screenshot("recipe-" + width);
        tab.follow("Add to meal plan").type("Day", "2027-03-01");
        tab.field("Shared with").selectOption(new SelectOption().setLabel("Sample household"));
        tab.press("Add to the plan");
        List<String> others = List.of("Frittata", "Minestrone", "Knoblauchnudeln");
        for (String dinner : others) {
            tab.page
                    .locator("#day-2027-03-0" + (others.indexOf(dinner) + 2))
                    .getByText("Add a meal")
                    .click();
            if (dinner.equals("Frittata")) {
                tab.expectText("h1", "Add a meal").screenshot("meal-form-" + width);
            }
            tab.type("Find a recipe", dinner.substring(0, 5)).field(dinner).check();
            tab.press("Add to the plan");
        }
        tab.expectText("#day-2027-03-04", "Knoblauchnudeln").screenshot("meal-plan-" + width);
    }

    private void loseSignal(BrowserTab first, BrowserTab second, int width) {
        second.page.waitForFunction("() => navigator.serviceWorker.controller");
        String list = second.page.url();
        second.page.context().setOffline(true);
        second.field("toilet paper").check();
        second.field("3 leeks").check();
        second.field("7 eggs").uncheck();
        second.expectText(".sync-status", "No connection").screenshot("shopping-offline-" + width);

        second.press("Remove what is ticked");
        PlaywrightAssertions.assertThat(second.field("toilet paper")).isChecked();

        // The other shopper changes the leeks later, so that change is the one that counts.
        first.field("3 leeks").check();
        first.field("3 leeks").uncheck();
        first.field("250 g mascarpone").check();
        second.page.context().setOffline(false);
        awaitTicked(first, "toilet paper", "250 g mascarpone");
        awaitTicked(second, "toilet paper", "250 g mascarpone");

        second.page.context().setOffline(true);
        second.field("3 EL Öl").check();
        second.page.reload();
        second.expectText("h1", "No connection");
        BrowserTab reopened = openBeside(second);
        second.page.close();
        reopened.page.context().setOffline(false);
        awaitTicked(reopened.go(list), "toilet paper", "250 g mascarpone", "3 EL Öl");
        awaitTicked(first, "toilet paper", "250 g mascarpone", "3 EL Öl");
        first.checkAccessibility().screenshot("shopping-" + width);
        // Chromium logs an error for a request that going offline cuts off.
        second.errors.removeIf(error -> error.contains("ERR_INTERNET_DISCONNECTED"));
    }

    private static void awaitTicked(BrowserTab tab, String... items) {
        PlaywrightAssertions.assertThat(tab.page.locator(".tick:has(:checked)"))
                .hasText(items, new LocatorAssertions.HasTextOptions().setTimeout(20_000));
    }

    /** The dinners are the oldest of 30 recipes, so they are not on the first page. Only the group sees them. */
    private static void writeRecipes(TestMember cook, int group) {
        List<String> pictures = HolidayIT.photos(3, "03").stream()
                .map(file -> cook.api()
                        .upload("POST", "/api/v2/media", List.of(FormPart.file("file", file.name, file.buffer)))
                        .string("uuid"))
                .toList();
        List<String> titles = new ArrayList<>(DINNERS.keySet());
        IntStream.rangeClosed(1, 26).forEach(number -> titles.add("Sample dish " + number));
        for (int i = 0; i < titles.size(); i++) {
            Map<String, Object> recipe = new HashMap<>(Map.of(
                    "title", titles.get(i),
                    "ingredients", DINNERS.getOrDefault(titles.get(i), List.of("1 onion", "200 g rice")),
                    "servings", 4,
                    "cook_minutes", 10 + i * 5,
                    "tags", List.of("dinner"),
                    "group_ids", List.of(group)));
            if (i % 5 < 4) {
                recipe.put("photo_uuid", pictures.get(i % 3));
            }
            cook.api().post("/api/v2/recipes", recipe).expect(201);
        }
    }
}
