package org.commonplace.blueprints.snippets;

import static org.commonplace.core.i18n.Message.mark;

import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.ExternalNames;

/** Lists the options of the editor's expiry field. The API accepts any time. */
public enum ExpiryOption {
    NEVER(mark("Never"), 0),
    TEN_MINUTES(mark("In 10 minutes"), 10),
    HOUR(mark("In an hour"), 60),
    DAY(mark("In a day"), 24 * 60),
    WEEK(mark("In a week"), 7 * 24 * 60),
    MONTH(mark("In 30 days"), 30 * 24 * 60);

    private final String label;
    private final long minutes;

    ExpiryOption(String label, long minutes) {
        this.label = label;
        this.minutes = minutes;
    }

    /** An empty field leaves the expiry unchanged. */
    static Optional<Optional<Instant>> parse(String word, Instant now) {
        if (word.isEmpty()) {
            return Optional.empty();
        }
        ExpiryOption option = ExternalNames.parse(ExpiryOption.class, word, "expires");
        return Optional.of(
                option == NEVER ? Optional.empty() : Optional.of(now.plus(Duration.ofMinutes(option.minutes))));
    }

    public Message label() {
        return Message.lookUp(label);
    }
}
