package org.commonplace.blueprints.recipes.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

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
