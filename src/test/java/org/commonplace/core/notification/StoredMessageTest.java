package org.commonplace.core.notification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import org.commonplace.core.i18n.Message;
import org.junit.jupiter.api.Test;

class StoredMessageTest {
    @Test
    void aSentenceKeepsItsArgumentsAndShowsItsLocalDates() {
        Message sent = msg(
                "{who}, {count, plural, one {# place} other {# places}}: {day, date, long} or {time, date, ::dMMMHHmm}",
                "date: \"Sample\"\n",
                2,
                LocalDate.of(2027, 3, 1),
                LocalDateTime.of(2027, 3, 28, 2, 30));

        assertThat(StoredMessage.read(StoredMessage.write(sent), "Title"))
                .hasToString("date: \"Sample\"\n, 2 places: March 1, 2027 or Mar 28, 02:30");
    }

    @Test
    void anArgumentThatCannotBeStoredIsRefused() {
        assertThatThrownBy(() -> StoredMessage.write(msg("{time}", Instant.EPOCH)))
                .hasMessageContaining("Instant");
    }
}
