package org.commonplace.blueprints.projects;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.commonplace.core.i18n.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
    private static final Instant NOW = Instant.parse("2024-05-22T12:00:00Z");

    @Test
    void eachWeekHasItsOpeningsClosingsAndBacklog() {
        Figures figures = Figures.of(
                List.of(
                        life("05-06", "05-06", 1L),
                        life("05-07", "05-21", 1L),
                        life("05-12", null, 1L),
                        life("05-20", null, null)),
                List.of(
                        new GitHubApi.MilestoneData(2, "Done", true, null),
                        new GitHubApi.MilestoneData(1, "Next", false, NOW)),
                NOW);

        assertThat(figures.history())
                .extracting(week -> "%s +%d -%d =%d"
                        .formatted(
                                figures.period().label(week.start(), Formats.of(Locale.ENGLISH)),
                                week.opened(),
                                week.closed(),
                                week.backlog()))
                .containsExactly("6 May +3 -1 =2", "13 May +0 -0 =2", "20 May +1 -1 =2");
        assertThat(figures.timeToClose()).extracting(Figures.Band::issues).containsExactly(1L, 0L, 1L, 0L, 0L, 0L);
        assertThat(figures.formatMedianTimeToClose()).hasToString("7 days");
        assertThat(figures.milestones())
                .containsExactly(
                        new Figures.Progress(1, "Next", false, NOW, 1, 2),
                        new Figures.Progress(2, "Done", true, null, 0, 0));
    }

    @ParameterizedTest
    @CsvSource({"200, WEEK", "400, MONTH", "2000, QUARTER", "5000, YEAR"})
    void aLongerHistoryGetsLongerPeriods(int days, Figures.Span period) {
        assertThat(Figures.of(
                                List.of(new Figures.IssueTimes(NOW.minus(Duration.ofDays(days)), null, null)),
                                List.of(),
                                NOW)
                        .period())
                .isEqualTo(period);
    }

    private static Figures.IssueTimes life(String opened, String closed, Long milestone) {
        return new Figures.IssueTimes(
                Instant.parse("2024-" + opened + "T09:00:00Z"),
                closed == null ? null : Instant.parse("2024-" + closed + "T09:00:00Z"),
                milestone);
    }
}
