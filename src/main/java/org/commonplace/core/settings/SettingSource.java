package org.commonplace.core.settings;

import static java.util.stream.Collectors.joining;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;

/** Reads and parses settings by their short name, such as {@code PUBLIC_URL}, and builds the error message for an invalid one. */
@ExtensionApi
public final class SettingSource {
    private static final Pattern SECRET = Pattern.compile("PASSWORD|SECRET|TOKEN|DATABASE_URL|SMTP_URL");
    private static final Pattern SIZE = Pattern.compile("(\\d{1,10})\\s*(|B|KB|MB|GB)", Pattern.CASE_INSENSITIVE);

    private final Function<String, Optional<String>> properties;

    /** The function is called with MicroProfile Config names, such as {@code commonplace.public.url}. */
    public SettingSource(Function<String, Optional<String>> properties) {
        this.properties = properties;
    }

    public static String variableOf(String property) {
        return property.toUpperCase(Locale.ROOT).replace('.', '_');
    }

    /** An empty value counts as unset. */
    Optional<String> text(String name) {
        return properties
                .apply("commonplace." + name.toLowerCase(Locale.ROOT).replace('_', '.'))
                .filter(value -> !value.isBlank());
    }

    /** The parser signals a bad value with an {@link IllegalArgumentException}. */
    <T> Optional<T> parsed(String name, String expected, Function<String, T> parser) {
        return text(name).map(value -> {
            try {
                return parser.apply(value.strip());
            } catch (IllegalArgumentException e) {
                // The cause is left out because its message may contain a password.
                String found = SECRET.matcher(name).find() ? "" : ", not '" + value + "'";
                throw new SetupException("COMMONPLACE_%s takes %s%s.".formatted(name, expected, found));
            }
        });
    }

    Optional<String> matching(String name, String expected, String regex) {
        return parsed(name, expected, value -> matched(value, regex));
    }

    <T> Optional<List<T>> list(String name, String expected, Function<String, T> parser) {
        return parsed(
                name,
                "a comma list of " + expected,
                value -> Stream.of(value.split(","))
                        .map(String::strip)
                        .filter(item -> !item.isEmpty())
                        .map(parser)
                        .toList());
    }

    <E extends Enum<E>> E choice(String name, E fallback) {
        Class<E> type = fallback.getDeclaringClass();
        String choices = EnumSet.allOf(type).stream()
                .map(value -> value.name().toLowerCase(Locale.ROOT))
                .collect(joining(", "));
        return parsed(name, "one of " + choices, value -> Enum.valueOf(type, value.toUpperCase(Locale.ROOT)))
                .orElse(fallback);
    }

    int number(String name, int min, int max, int fallback) {
        return parsed(name, "a whole number from %d to %d".formatted(min, max), value ->
                        (int) within(Long.parseLong(value), min, max))
                .orElse(fallback);
    }

    int size(String name, int fallback) {
        return (int) size(name, "1024MB", fallback);
    }

    long size(String name, String largest, long fallback) {
        return parsed(
                        name,
                        "a size from 1KB to %s, such as 8MB".formatted(largest),
                        value -> within(bytes(value), 1 << 10, bytes(largest)))
                .orElse(fallback);
    }

    private static long bytes(String text) {
        Matcher size = SIZE.matcher(text);
        require(size.matches());
        int shift = switch (size.group(2).toUpperCase(Locale.ROOT)) {
            case "GB" -> 30;
            case "MB" -> 20;
            case "KB" -> 10;
            default -> 0;
        };
        return Long.parseLong(size.group(1)) << shift;
    }

    private static long within(long value, long min, long max) {
        require(value >= min && value <= max);
        return value;
    }

    static String matched(String value, String regex) {
        require(value.matches(regex));
        return value;
    }

    static void require(boolean valid) {
        if (!valid) {
            throw new IllegalArgumentException();
        }
    }
}
