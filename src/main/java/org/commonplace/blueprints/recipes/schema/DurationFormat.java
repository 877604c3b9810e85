package org.commonplace.blueprints.recipes.schema;

import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;

/** Parses and formats durations in minutes, in the forms that web pages and people use. */
public final class DurationFormat {
    private static final String NUMBER = "\\d{1,7}(?:[.,]\\d{1,9})?";
    private static final Pattern ISO =
            Pattern.compile("p(?:0+y)?(?:0+m(?=.))?((?:" + NUMBER + "[wdhms]|t)+(?:" + NUMBER + ")?)");
    private static final Pattern CLOCK = Pattern.compile("(\\d{1,3}):(\\d\\d)(?::\\d\\d)?");
    private static final Pattern PART =
            Pattern.compile("(?:" + NUMBER + " ?(?:-|–|to) ?)?(" + NUMBER + ")?( ?½| 1/2)? ?(\\p{L}*)");

    /** Maps patterns for time units in several languages to minutes. The first match is used. */
    private static final List<Map.Entry<String, Double>> MINUTES_PER_UNIT = List.of(
            Map.entry("|m.*|分.*|perc|мин.*", 1.0),
            Map.entry("h.*|st(?:d|un).*|u|uur|uren|or[ae]|óra|t|tim.*|時間|小时|ч.*", 60.0),
            Map.entry("d|days?|d[ií]as?|dage?n?|tage?|jours?|日", 1440.0),
            Map.entry("w|weeks?", 10_080.0),
            Map.entry("s|se[ck].*", 1 / 60.0));

    private DurationFormat() {}

    /** Parses {@code PT1H30M}, {@code 1 hour 30 mins}, {@code 1:30} or {@code 90}. For a range, it returns the upper end. */
    public static Optional<Integer> parse(String text) {
        String lower = Texts.asciiDigits(text).strip().replace('：', ':').toLowerCase(Locale.ROOT);
        Matcher iso = ISO.matcher(lower.replace(" ", ""));
        String parts = lower.length() > 100
                ? ""
                : iso.matches()
                        ? iso.group(1).replace("t", "")
                        : CLOCK.matcher(lower.replaceFirst("^pt", "")).replaceFirst("$1h$2");
        return PART.matcher(parts)
                .results()
                .filter(part -> part.group(1) != null || part.group(2) != null)
                .map(part -> MINUTES_PER_UNIT.stream()
                        .filter(word -> part.group(3).matches(word.getKey()))
                        .findFirst()
                        .map(word -> word.getValue()
                                * (Double.parseDouble(requireNonNullElse(part.group(1), "0")
                                                .replace(',', '.'))
                                        + (part.group(2) == null ? 0 : 0.5))))
                .reduce((one, other) -> one.flatMap(first -> other.map(second -> first + second)))
                .flatMap(sum -> sum)
                .filter(sum -> sum <= RecipeContent.MAX_MINUTES && !parts.startsWith("-"))
                .map(sum -> (int) Math.round(sum));
    }

    /** Returns a duration to show on a page. */
    public static Message describe(int minutes) {
        if (minutes < 60) {
            return msg("{minutes} min", minutes);
        }
        return minutes % 60 == 0
                ? msg("{hours} h", minutes / 60)
                : msg("{hours} h {minutes} min", minutes / 60, minutes % 60);
    }

    /** Returns a text such as "1 h 30 min" for a form's field. It is not translated, so that {@link #parse} can read it. */
    public static String format(int minutes) {
        return minutes < 60
                ? minutes + " min"
                : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }
}
