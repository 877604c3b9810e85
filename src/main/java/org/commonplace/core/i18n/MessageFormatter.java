package org.commonplace.core.i18n;

import com.ibm.icu.text.ListFormatter;
import com.ibm.icu.text.MessageFormat;
import com.ibm.icu.text.MessagePattern;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import java.text.Bidi;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.temporal.Temporal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Fills the placeholders of a message's pattern with ICU. A pattern without arguments is plain text. */
final class MessageFormatter {
    private static final Set<String> CONTEXTS = Set.of("noun", "verb", "adjective", "role", "tab");

    // Patterns with arguments are literals in the source or the catalogues, so these caches stay small.
    private static final Map<String, List<String>> NAMES = new ConcurrentHashMap<>();
    private static final Map<Map.Entry<String, Locale>, MessageFormat> FORMATS = new ConcurrentHashMap<>();

    private MessageFormatter() {}

    /** Removes the context from a key. */
    static String english(String key) {
        int bar = key.indexOf('|');
        return bar > 0 && CONTEXTS.contains(key.substring(0, bar)) ? key.substring(bar + 1) : key;
    }

    static String format(
            Message message,
            String pattern,
            Locale language,
            Function<Message, String> nested,
            UnaryOperator<Object> escape) {
        if (message.arguments().isEmpty()) {
            return pattern;
        }
        List<String> names = NAMES.computeIfAbsent(message.key(), MessageFormatter::placeholders);
        if (names.size() != message.arguments().size()) {
            throw new IllegalArgumentException("'%s' was given %d arguments"
                    .formatted(message.key(), message.arguments().size()));
        }
        Map<String, Object> values = new HashMap<>();
        for (Object argument : message.arguments()) {
            values.put(
                    names.get(values.size()),
                    argument instanceof LocalDate || argument instanceof LocalDateTime
                            ? toCalendar((Temporal) argument)
                            : escape.apply(toValue(argument, language, nested)));
        }
        MessageFormat format =
                FORMATS.computeIfAbsent(Map.entry(pattern, language), unused -> new MessageFormat(pattern, language));
        synchronized (format) {
            return format.format(values);
        }
    }

    private static Object toValue(Object argument, Locale language, Function<Message, String> nested) {
        if (argument instanceof Message inner) {
            return nested.apply(inner);
        }
        if (argument instanceof List<?> items) {
            return ListFormatter.getInstance(language, ListFormatter.Type.AND, ListFormatter.Width.NARROW)
                    .format(items.stream()
                            .map(item -> toValue(item, language, nested))
                            .toList());
        }
        return argument instanceof String text ? isolate(text) : argument;
    }

    /** Without Unicode's isolating marks, a right-to-left name would change places with a number or a name beside it. */
    private static String isolate(String text) {
        return Bidi.requiresBidi(text.toCharArray(), 0, text.length()) ? "\u2068" + text + "\u2069" : text;
    }

    /** A calendar has its own time zone, so the server's zone cannot change the date that is shown. */
    private static Calendar toCalendar(Temporal local) {
        LocalDateTime time = local instanceof LocalDate day ? day.atStartOfDay() : LocalDateTime.from(local);
        Calendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE);
        calendar.setTimeInMillis(time.toInstant(ZoneOffset.UTC).toEpochMilli());
        return calendar;
    }

    /** The names in a pattern, in the order in which they first appear. */
    static List<String> placeholders(String pattern) {
        MessagePattern parsed = new MessagePattern(pattern);
        return IntStream.range(0, parsed.countParts())
                .mapToObj(parsed::getPart)
                .filter(part -> part.getType() == MessagePattern.Part.Type.ARG_NAME)
                .map(parsed::getSubstring)
                .distinct()
                .toList();
    }
}
