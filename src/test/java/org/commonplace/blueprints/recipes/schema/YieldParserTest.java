package org.commonplace.blueprints.recipes.schema;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YieldParserTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            4                          | 4
            Serves 4-6                 | 4
            Serves 4 in total          | 4
            ４人分                      | 4
            2 dozen cookies            | 24
            6 tartlets                 | 6
            3 8-oz jars                | 3
            9x13 pan (12 servings)     | 12
            750 g, for 6 people        | 6
            9x13 pan                   |
            one 9 × 13-inch cake       |
            a 9-by-13-inch dish        |
            9" x 5" loaf               |
            8- or 9-inch pie           |
            26er Springform            |
            Ø 24                       |
            750 g                      |
            2-3 cups                   |
            1 1/2 litres               |
            """)
    void aSizeOrAMeasureIsNotANumberOfServings(String text, Integer servings) {
        assertThat(YieldParser.servings(List.of(text))).isEqualTo(servings);
    }

    @Test
    void onlyATextThatSaysMoreThanTheServingsIsKept() {
        assertThat(List.of("4", "serves 4", "für 6 Portionen")).allMatch(YieldParser::isOnlyServings);
        assertThat(List.of("12 muffins", "8x8 pan")).noneMatch(YieldParser::isOnlyServings);
    }

    @Test
    void thePanOfAnImportedRecipeIsWhatItMakes() {
        byte[] page = """
                <script type="application/ld+json">
                {"@type": "Recipe", "recipeYield": "8x8 pan", "recipeIngredient": ["oats"]}</script>""".getBytes(UTF_8);

        RecipeContent content = RecipeExtractor.extract(() -> page, "", "").content();

        assertThat(content.servings()).isNull();
        assertThat(content.makes()).isEqualTo("8x8 pan");
    }
}
