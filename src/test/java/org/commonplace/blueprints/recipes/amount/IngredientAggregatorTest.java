package org.commonplace.blueprints.recipes.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class IngredientAggregatorTest {
    @Test
    void likeIngredientsAddUpAndUnlikeAmountsStayApart() {
        IngredientAggregator aggregator = new IngredientAggregator();
        Stream.of(
                        "200 g flour",
                        "0.5 kg Flour, sifted",
                        "1 cup flour",
                        "1 egg",
                        "2-3 large eggs",
                        "salt",
                        "Salt to taste",
                        "½ cup plus 2 tbsp melted butter",
                        "2 tbsp butter",
                        "400g tin tomatoes",
                        "2 x 400g cans tomatoes",
                        "1 (28 oz) can tomatoes",
                        "1 tomato",
                        "1 bay leaf",
                        "2 bay leaves")
                .map(Ingredient::parse)
                .forEach(aggregator::add);
        assertThat(aggregator.list(UnitSystem.WRITTEN))
                .extracting(item -> item.name() + ": " + String.join(" + ", item.amounts()))
                .containsExactly(
                        "bay leaf: 3",
                        "butter: ¾ cup",
                        "egg: 3-4",
                        "flour: 0.7 kg + 1 cup",
                        "salt: ",
                        "tomatoes: 3 cans (400 g each) + 1 can (28 oz each) + 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 egg; 6 large eggs                       | 7 eggs
            1 egg; 1 egg                              | 2 eggs
            1 onion, chopped                          | 1 onion
            1 kumquat; 2 kumquats                     | 3 kumquats
            1 tomato; 500 g tomatoes                  | 500 g + 1 tomatoes
            200g flour; 1 cup flour                   | 200 g + 1 cup flour
            400g tin tomatoes; 2 x 400g cans tomatoes | 3 tins (400 g) tomatoes
            2 EL Öl; 1 EL Öl                          | 3 EL Öl
            3 TL Öl; 1 EL Öl                          | 2 EL Öl
            1 Zehe Knoblauch; 2 Zehen Knoblauch       | 3 Zehen Knoblauch
            1 Bund Petersilie; 1 Bund Petersilie      | 2 Bund Petersilie
            1,5 l Milch; 1 l Milch                    | 2,5 l Milch
            醤油 大さじ1; 醤油 大さじ2                    | 醤油 大さじ3
            1 clove; 2 cloves                         | 3 cloves
            salt to taste                             | salt
            """)
    void anItemReadsNaturallyAndInTheCooksWords(String lines, String text) {
        IngredientAggregator aggregator = new IngredientAggregator();
        Stream.of(lines.split("; ")).map(Ingredient::parse).forEach(aggregator::add);
        assertThat(aggregator.list(UnitSystem.WRITTEN))
                .extracting(IngredientAggregator.Total::text)
                .containsExactly(text);
    }

    @Test
    void anAmountAloneKeepsAForeignUnitToo() {
        IngredientAggregator aggregator = new IngredientAggregator();
        Stream.of("2 EL Öl", "2 Zehen Knoblauch", "2 tablespoons sugar")
                .map(Ingredient::parse)
                .forEach(aggregator::add);
        assertThat(aggregator.list(UnitSystem.WRITTEN))
                .flatExtracting(IngredientAggregator.Total::amounts)
                .containsExactly("2 Zehen", "2 EL", "2 tbsp");
    }

    @Test
    void aLengthIsListedWithItsUnit() {
        IngredientAggregator aggregator = new IngredientAggregator();
        Stream.of("2 cm ginger", "3cm ginger, grated", "1 inch ginger", "9-inch pie crust", "9-inch pie crust")
                .map(Ingredient::parse)
                .forEach(aggregator::add);
        assertThat(aggregator.list(UnitSystem.WRITTEN))
                .extracting(item -> item.name() + ": " + String.join(" + ", item.amounts()))
                .containsExactly("ginger: 5 cm + 1 inch", "pie crust: 2 (9 inches each)");
    }
}
