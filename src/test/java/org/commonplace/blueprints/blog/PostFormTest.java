package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.core.entry.Status;
import org.commonplace.web.audience.AudienceForm;
import org.junit.jupiter.api.Test;

class PostFormTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    @Test
    void aTimeIsReadInTheWritersZone() {
        PostChange change = form("2030-07-01T09:00").toChange(null, NOW);

        assertThat(change.publishAt()).isEqualTo("2030-07-01T07:00:00Z");
        assertThat(change.status()).contains(Status.SCHEDULED);
    }

    @Test
    void aTimeLeftAloneKeepsItsSecondsEvenInTheHourThatComesTwice() {
        Instant secondTimeRound = Instant.parse("2029-10-28T01:30:42.500Z");

        assertThat(form("2029-10-28T02:30").toChange(secondTimeRound, NOW).publishAt())
                .isEqualTo(secondTimeRound);
    }

    private static PostForm form(String publishAt) {
        return new PostForm(
                "Title",
                "Text",
                "",
                AudienceForm.NONE,
                publishAt,
                "Europe/Berlin",
                "1",
                "publish",
                List.of(),
                List.of());
    }
}
