package org.commonplace.blueprints.recipes;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.blueprints.recipes.amount.Fraction;
import org.commonplace.blueprints.recipes.amount.Ingredient;
import org.commonplace.blueprints.recipes.amount.IngredientAggregator;
import org.commonplace.blueprints.recipes.amount.UnitSystem;
import org.commonplace.blueprints.recipes.model.RecipeLineParser;
import org.commonplace.blueprints.recipes.schema.DurationFormat;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.RecipeContent;
import org.commonplace.testing.FuzzText;

class RecipeInputPropertiesTest {
    @Property(seed = "1")
    void aTimeComesBackFromItsWordsAndFromItsDuration(@ForAll @IntRange(max = RecipeContent.MAX_MINUTES) int minutes) {
        assertThat(DurationFormat.parse(DurationFormat.format(minutes))).contains(minutes);
        assertThat(DurationFormat.parse(Duration.ofMinutes(minutes).toString())).contains(minutes);
    }

    @Property(seed = "2", tries = 1000)
    void anyTimeIsWithinBoundsOrNotRead(@ForAll Random dice) {
        DurationFormat.parse(FuzzText.of(dice, "P T PT H M D h min - : . , ½ to"))
                .ifPresent(minutes -> assertThat(minutes).isBetween(0, RecipeContent.MAX_MINUTES));
    }

    @Property(seed = "3", tries = 1000)
    void typedLinesAreTheSameAfterAnotherRoundThroughTheEditor(@ForAll Random dice) {
        List<Line> lines = RecipeLineParser.parse(RecipeLineParser.split(FuzzText.of(dice, "salt Sauce # ## : . \n")));

        assertThat(RecipeLineParser.parse(RecipeLineParser.split(RecipeLineParser.toText(lines))))
                .isEqualTo(lines);
    }

    @Property(seed = "4", tries = 3000)
    void anyLineIsScaledOrLeftAsItIs(@ForAll Random dice) {
        String line = FuzzText.of(dice, "2 3 / ½ ⅞ . , - x ( ) to plus g kg lb oz cup tsp can pint each flour 大さじ")
                .replace("\n", " ");
        Ingredient doubled = Ingredient.parse(line).times(Fraction.of(2, 1));

        assertThat(UnitSystem.values())
                .allMatch(units -> doubled.amount().isPresent()
                        ? !doubled.text(units).isBlank()
                        : doubled.text(units).equals(line));
        IngredientAggregator aggregator = new IngredientAggregator();
        aggregator.add(doubled);
        aggregator.add(doubled);
        assertThat(aggregator.list(UnitSystem.METRIC)).hasSize(1);
    }
}
