package org.commonplace.blueprints.recipes.amount;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StaplesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 l boiling water                        | true
            a pinch of salt                          | true
            Sea salt and freshly ground black pepper | true
            Salz und Pfeffer                         | true
            200 ml lauwarmes Wasser                  | true
            20 cl d'eau                              | true
            2 tbsp Olive oil                         | true
            3 onions                                 | true
            1 tsp rose water                         | false
            1 pepper                                 | false
            200 g salted butter                      | false
            1 cup ice                                | false
            """)
    void aStapleIsKnownByItsWholeName(String line, boolean isStaple) {
        IngredientAggregator aggregator = new IngredientAggregator();
        aggregator.add(Ingredient.parse(line));
        IngredientAggregator.Total item = aggregator.list(UnitSystem.WRITTEN).get(0);
        assertThat(new Staples(true, List.of("olive oil", "onion")).contains(item))
                .isEqualTo(isStaple);
        assertThat(new Staples(false, List.of()).contains(item)).isFalse();
    }
}
