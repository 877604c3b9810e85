package org.commonplace.core.kind;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.commonplace.core.Problems;
import org.commonplace.core.entry.Status;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishTimeResolverTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    /** Times are given in days from now. An empty value is null. */
    @ParameterizedTest
    @CsvSource(textBlock = """
            PUBLISHED,   ,   ,  0
            PUBLISHED, -5,   , -5
            PUBLISHED,   , -5, -5
            PUBLISHED,   ,  5,  0
            PUBLISHED,  5,  5,  0
            SCHEDULED,  5,   ,  5
            SCHEDULED,   ,  5,  5
            SCHEDULED, -5, -5, -5
            DRAFT,     -5, -5,
                     ,   ,   ,
                     ,   ,  5,  5
                     ,  5, -5,  5
            """)
    void statusAndTimeGiveAPublishingTime(Status status, Integer asked, Integer current, Integer expected) {
        Problems problems = new Problems();

        assertThat(PublishTimeResolver.resolve(status, day(asked), day(current), NOW, problems))
                .isEqualTo(day(expected));
        assertThat(problems.asMap()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "SCHEDULED,,,needs a time",
        "SCHEDULED,-5,,future",
        "SCHEDULED,,-5,future",
        "PUBLISHED,5,,scheduled",
        ",9999999,,9999"
    })
    void aContradictionIsRefusedAndNotGuessedAt(Status status, Integer asked, Integer current, String complaint) {
        Problems problems = new Problems();
        PublishTimeResolver.resolve(status, day(asked), day(current), NOW, problems);

        assertThat(problems.of("publish_at")).singleElement().asString().contains(complaint);
    }

    private static Instant day(Integer days) {
        return days == null ? null : NOW.plus(Duration.ofDays(days));
    }
}
