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
import org.commonplace.blueprints.recipes.amount.Shopping;
import org.commonplace.blueprints.recipes.amount.Units;
import org.commonplace.blueprints.recipes.schema.Dish;
import org.commonplace.blueprints.recipes.schema.Line;
import org.commonplace.blueprints.recipes.schema.Minutes;
import org.commonplace.testing.Noise;

class TypedPropertiesTest {
    @Property(seed = "1")
    void aTimeComesBackFromItsWordsAndFromItsDuration(@ForAll @IntRange(max = Dish.MAX_MINUTES) int minutes) {
        assertThat(Minutes.parse(Minutes.format(minutes))).contains(minutes);
        assertThat(Minutes.parse(Duration.ofMinutes(minutes).toString())).contains(minutes);
    }

    @Property(seed = "2", tries = 1000)
    void anyTimeIsWithinBoundsOrNotRead(@ForAll Random dice) {
        Minutes.parse(Noise.of(dice, "P T PT H M D h min - : . , ½ to"))
                .ifPresent(minutes -> assertThat(minutes).isBetween(0, Dish.MAX_MINUTES));
    }

    @Property(seed = "3", tries = 1000)
    void typedLinesAreTheSameAfterAnotherRoundThroughTheEditor(@ForAll Random dice) {
        List<Line> lines = Lines.parse(Lines.split(Noise.of(dice, "salt Sauce # ## : . \n")));

        assertThat(Lines.parse(Lines.split(Lines.toText(lines)))).isEqualTo(lines);
    }

    @Property(seed = "4", tries = 3000)
    void anyLineIsScaledOrLeftAsItIs(@ForAll Random dice) {
        String line = Noise.of(dice, "2 3 / ½ ⅞ . , - x ( ) to plus g kg lb oz cup tsp can pint each flour 大さじ")
                .replace("\n", " ");
        Ingredient doubled = Ingredient.parse(line).times(Fraction.of(2, 1));

        assertThat(Units.values())
                .allMatch(units -> doubled.amount().isPresent()
                        ? !doubled.text(units).isBlank()
                        : doubled.text(units).equals(line));
        Shopping shopping = new Shopping();
        shopping.add(doubled);
        shopping.add(doubled);
        assertThat(shopping.list(Units.METRIC)).hasSize(1);
    }
}
