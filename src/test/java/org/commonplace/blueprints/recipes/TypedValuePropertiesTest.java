package org.commonplace.blueprints.recipes;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.commonplace.blueprints.recipes.amount.StepTimer;
import org.commonplace.blueprints.recipes.meals.MealDates;
import org.commonplace.blueprints.recipes.model.TypedNumber;
import org.commonplace.blueprints.recipes.schema.YieldParser;
import org.commonplace.core.Refusal;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

class TypedValuePropertiesTest {
    @Property(seed = "1")
    void aNumberComesBackFromTheDigitsOfAnyScript(@ForAll @LongRange(max = 999_999_999_999_999_999L) long number) {
        "0０٠०𝟎".codePoints().forEach(zero -> {
            String typed = Long.toString(number)
                    .chars()
                    .mapToObj(digit -> Character.toString(zero + digit - '0'))
                    .collect(joining("", " ", "\u3000"));

            assertThat(TypedNumber.groupId(typed)).contains(number);
        });
    }

    @Property(seed = "2", tries = 1000)
    void anyNumberIsNotNegativeOrIsRefused(@ForAll Random dice) {
        FuzzText.unlessRejected(
                        Refusal.Invalid.class, () -> TypedNumber.groupId(Mutations.ofText(dice, "120", "- + . ３ ² ½")))
                .flatMap(number -> number)
                .ifPresent(number -> assertThat(number).isNotNegative());
    }

    @Property(seed = "3", tries = 1000)
    void aMealsDateIsReadExactlyOrRefused(@ForAll Random dice) {
        String text = Mutations.ofText(dice, "2028-02-29", "- + 2 3");

        FuzzText.unlessRejected(Refusal.Invalid.class, () -> MealDates.parse(text, "date"))
                .ifPresent(date -> assertThat(date).hasToString(text).isBetween("1900-01-01", "2999-12-31"));
    }

    @Property(seed = "4")
    void theSizeOfAPanIsNeverTakenForTheServings(
            @ForAll @IntRange(min = 1, max = 99) int servings, @ForAll @IntRange(min = 1, max = 40) int size) {
        assertThat(List.of(size + "x13 pan", size + "-inch cake", size + "0 g", "ø " + size))
                .allSatisfy(measure -> assertThat(YieldParser.servings(List.of(measure + ", serves " + servings)))
                        .isEqualTo(servings));
    }

    @Property(seed = "5")
    void aTimerHasTheTimeThatItsStepNames(
            @ForAll @IntRange(min = 1, max = 23) int hours, @ForAll @IntRange(min = 1, max = 59) int minutes) {
        assertThat(List.of(hours + " hours and " + minutes + " minutes", hours + "時間" + minutes + "分"))
                .allSatisfy(words -> assertThat(StepTimer.findAll("Bake at 180 °C for " + words + "."))
                        .containsExactly(new StepTimer(words, hours * 3600L + minutes * 60L)));
    }

    @Property(seed = "6", tries = 1000)
    void anyTimerQuotesItsStepAndLastsAtMostADay(@ForAll Random dice) {
        String step = FuzzText.of(dice, "2 30 ３ ½ / . , - to an half h hour min sec 分 半 İ");

        assertThat(StepTimer.findAll(step))
                .allMatch(timer -> step.contains(timer.words()) && timer.seconds() > 0 && timer.seconds() <= 86_400);
    }
}
