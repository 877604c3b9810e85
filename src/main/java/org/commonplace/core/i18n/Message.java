package org.commonplace.core.i18n;

import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import org.commonplace.annotation.ExtensionApi;

/**
 * A text for a member to read, which is translated when it is shown. Its English wording is also its key in the catalogues.
 *
 * @param key an ICU message pattern. A prefix such as {@code verb|} tells two meanings of one English text apart, and is not shown
 * @param arguments the values of the named placeholders, in the order in which they first appear. A value may be a message itself,
 *     a list, or a {@code LocalDate} or {@code LocalDateTime} for a placeholder such as <code>{day, date, long}</code>
 */
@ExtensionApi
public record Message(String key, List<?> arguments) {

    /** The key must be a string literal, so that it can be extracted into the catalogue. */
    public static Message msg(String key, Object... arguments) {
        return new Message(key, List.of(arguments));
    }

    /** Only marks a literal for extraction, where an interface takes a string that is looked up later. */
    public static String mark(String key) {
        return key;
    }

    /** For a key that is not a literal here. If no catalogue has it, it is shown as it is. */
    public static Message lookUp(String key) {
        return new Message(key, List.of());
    }

    /** Returns the English text, for logs and the command line. */
    @Override
    public String toString() {
        return MessageFormatter.format(
                this, MessageFormatter.english(key), Locale.ENGLISH, Message::toString, UnaryOperator.identity());
    }
}
