package org.commonplace.blueprints.events.ical;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;

/** A VEVENT or a VTIMEZONE as it is in a file. A line that cannot be read spoils nothing but itself. */
record Component(String name, List<String> lines, List<Property> properties) {
    private static final Pattern LINE = Pattern.compile("([\\w-]++)((?:[^\":]++|\"[^\"]*+\")*+):(.*)", Pattern.DOTALL);
    private static final Pattern ZONE = Pattern.compile("(?i);TZID=(?:\"([^\"]*)\"|([^;]*))");
    private static final Pattern ESCAPE = Pattern.compile("\\\\([\\\\;,nN])");

    record Property(String name, String parameters, String value) {
        String text() {
            return ESCAPE.matcher(value)
                    .replaceAll(found ->
                            found.group(1).equalsIgnoreCase("n") ? "\n" : Matcher.quoteReplacement(found.group(1)))
                    .replace('\0', ' ')
                    .strip();
        }

        Optional<String> zone() {
            return ZONE.matcher(parameters)
                    .results()
                    .findFirst()
                    .map(found -> requireNonNullElse(found.group(1), found.group(2)));
        }

        /** Splits a property that has several values with commas between them. */
        Stream<Property> split() {
            return Stream.of(value.split(",", -1)).map(one -> new Property(name, parameters, one));
        }
    }

    /** Returns the calendar itself, with its own properties, and then the components that are directly in it. */
    static List<Component> parse(byte[] file) {
        Component calendar = new Component("VCALENDAR", new ArrayList<>(), new ArrayList<>());
        List<Component> all = new ArrayList<>(List.of(calendar));
        int depth = 0;
        for (String line : unfold(file).lines().toList()) {
            Matcher parts = LINE.matcher(line);
            if (!parts.matches()) {
                continue;
            }
            Property property = new Property(parts.group(1).toUpperCase(Locale.ROOT), parts.group(2), parts.group(3));
            if (property.name().equals("BEGIN") && ++depth == 2) {
                all.add(new Component(property.text().toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>()));
            }
            Component current = depth < 2 ? calendar : all.get(all.size() - 1);
            current.lines().add(line);
            if (depth <= 2) {
                current.properties().add(property);
            }
            if (property.name().equals("END") && --depth < 0) {
                break;
            }
        }
        if (depth != 0) {
            throw new Refusal.Malformed(msg("The calendar is not complete. Export it again"));
        }
        return all;
    }

    /** Some programs fold a line inside a character, so lines are joined before they are decoded. */
    private static String unfold(byte[] file) {
        String fold = "(?:\\r\\n?|\\n)[ \\t]";
        Charset charset = CharsetDetector.guess(file);
        if (charset.name().startsWith("UTF-16")) {
            return new String(file, charset).replace("\uFEFF", "").replaceAll(fold, "");
        }
        byte[] joined = new String(file, ISO_8859_1).replaceAll(fold, "").getBytes(ISO_8859_1);
        return new String(joined, CharsetDetector.guess(joined)).replace("\uFEFF", "");
    }

    Stream<Property> all(String property) {
        return properties.stream().filter(each -> each.name().equals(property));
    }

    Optional<Property> first(String property) {
        return all(property).findFirst();
    }

    String text(String property) {
        return first(property).map(Property::text).orElse("");
    }
}
