package org.commonplace.blueprints.recipes.amount;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StepTimerTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', emptyValue = "", textBlock = """
            Simmer for 20 minutes.                       | 20 minutes=1200
            Bake 20–25 min, and rest for five minutes.   | 20–25 min=1200, five minutes=300
            Roast for 1 hour 30 minutes                  | 1 hour 30 minutes=5400
            Roast for 1½ hours                           | 1½ hours=5400
            Leave for half an hour, or an hour           | half an hour=1800, an hour=3600
            Leave for an hour and a half                 | an hour and a half=5400
            Fry for 30 seconds, turn, and fry 30 seconds | 30 seconds=30
            Cook for 2 more minutes                      | 2 more minutes=120
            10 bis 12 Minuten backen, 1,5 Std. ruhen     | 10 bis 12 Minuten=600, 1,5 Std=5400
            Cuire 1h30 à 180 °C                          | 1h30=5400
            弱火で１０分煮る                                | １０分=600
            3分の1を加える                                 | ''
            Add 2 minced cloves and 3 halves, at 180 °C  | ''
            Bake fıve minutes, or SİX MINUTES            | ''
            Leave for 48 hours, or 0 minutes             | ''
            """)
    void theTimesInAStepAreFound(String step, String timers) {
        assertThat(StepTimer.findAll(step).stream()
                        .map(timer -> timer.words() + "=" + timer.seconds())
                        .collect(joining(", ")))
                .isEqualTo(timers);
    }
}
