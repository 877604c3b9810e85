package org.commonplace.blueprints.recipes.schema;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.core.Disk;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** Parses pages saved by the recipe-scrapers project and compares with that project's results. Nothing that the pages link to is fetched. */
class RecipeDataSetTest {
    private static final Path PAGES = Path.of(System.getProperty("test.data", "../shared/data"), "recipes");

    @Test
    void everyPageGivesItsTitleIngredientsAndSteps() throws IOException {
        assumeTrue(Files.isDirectory(PAGES), "The public recipe pages are not at " + PAGES);
        List<Path> pages = Disk.list(PAGES).stream()
                .filter(file -> file.toString().endsWith(".html"))
                .toList();
        assertThat(pages).hasSize(30).allSatisfy(page -> {
            JsonObject expected = Json.createReader(new StringReader(
                            Files.readString(Path.of(page.toString().replace(".html", ".json")))))
                    .readObject();
            byte[] bytes = Files.readAllBytes(page);
            SchemaRecipe found = RecipeExtractor.extract(() -> bytes, "", "");
            assertThat(found.title()).isEqualTo(folded(expected.getString("title")));
            assertThat(found.content().ingredients())
                    .extracting(Line::text)
                    .isEqualTo(expected.getJsonArray("ingredients")
                            .getValuesAs((JsonString line) -> folded(line.getString())));
            // Only hogarmania_1.html has no steps in its markup.
            assertThat(found.content().steps().isEmpty())
                    .as(page.toString())
                    .isEqualTo(page.endsWith("hogarmania_1.html"));
            assertThat(found.content().steps()).noneMatch(step -> step.text().matches(".*(</?\\w+>|&\\w+;).*"));
        });
    }

    private static String folded(String text) {
        return Parser.unescapeEntities(text, false).replaceAll("(?U)\\s+", " ").strip();
    }
}
