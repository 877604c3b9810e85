package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;

/** Converts Java names to and from the names used in forms and JSON. An enum constant is written in lower case. */
@ExtensionApi
public final class ExternalNames {

    private ExternalNames() {}

    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public static <E> List<String> all(Class<E> type) {
        return Stream.of(type.getEnumConstants())
                .map(constant -> of((Enum<?>) constant))
                .toList();
    }

    public static <E> E parse(Class<E> type, String word, String field) {
        return parse(
                type, word, field, msg("{field} must be one of {values}", label(field), String.join(", ", all(type))));
    }

    /** For a form, whose user has never seen the external names. */
    public static <E> E parse(Class<E> type, String word, String field, Message unknown) {
        int index = all(type).indexOf(word);
        if (index < 0) {
            throw new Refusal.Invalid(field, unknown);
        }
        return type.getEnumConstants()[index];
    }

    /** Capitalises a field's name for the start of a sentence. A name with an underscore is left as the API spells it. */
    public static String label(String field) {
        return field.contains("_") ? field : field.substring(0, 1).toUpperCase(Locale.ROOT) + field.substring(1);
    }

    /** Returns the name that a record component has in forms and JSON. */
    public static String snakeCase(String name) {
        return name.replaceAll("([A-Z])", "_$1").toLowerCase(Locale.ROOT);
    }

    /** Formats a number with its noun, such as "1 like" or "2 entries". */
    public static String count(long number, String noun) {
        String digits = number < 1000 ? String.valueOf(number) : String.format(Locale.ROOT, "%,d", number);
        if (number == 1) {
            return digits + " " + noun;
        }
        return digits + " " + (noun.endsWith("y") ? noun.replaceFirst("(?<![aeiou])y$", "ie") : noun) + "s";
    }
}
