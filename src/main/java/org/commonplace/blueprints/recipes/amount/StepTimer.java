package org.commonplace.blueprints.recipes.amount;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Holds a time that a step mentions, with the words that give it. For a range it is the lower end, when the cook should first check. */
public record StepTimer(String words, long seconds) {
    private static final int MAX_PER_STEP = 5;
    private static final long MAX_SECONDS = 24 * 3600;

    private static final String NUMBER =
            "(?:" + NumberParser.PATTERN + "|\\b(?:" + String.join("|", NumberParser.WORDS) + "))";
    private static final String HOURS =
            "hours?|hrs?|h|stunden?|std|heures?|horas?|or[ae]|uur|timm(?:e|ar)|час(?:а|ов)?|時間|小时|小時|시간";
    private static final String MINUTES = "minut(?:es?|en|er|os?|i)?|minuut|mins?|мин(?:ут[аыу]?)?|分[間钟鐘]?(?![のけ量])|분";
    private static final String SECONDS =
            "second(?:e?s|en?|[oi])?|secs?|sekunde[nr]?|sek|segundos?|сек(?:унд[аыу]?)?|秒|초";
    private static final String END = "(?!" + AmountPhrase.LETTER + ")";

    private static final Pattern TIME = Pattern.compile(
            "(?<half>\\bhalf an hour\\b)|(?:(?<![\\d.,/])(?<number>" + NUMBER + ")|\\ban(?= hour))"
                    + "(?: ?(?:-|to|or|bis|à|a|tot) ?" + NUMBER + ")?(?<andHalf> and a half)?(?: more| further)?[ -]?"
                    + "(?:(?<hours>" + HOURS + ")" + END
                    + "(?:(?<thirty> and a half|半)|(?: and| und)? ?(?<extra>[0-5]?\\d) ?(?:" + MINUTES + ")" + END
                    + "|(?<=h) ?(?<clock>[0-5]\\d)(?![\\d°]))?"
                    + "|(?<minutes>" + MINUTES + ")" + END + "|(?:" + SECONDS + ")" + END + ")",
            AmountPhrase.ANY_CASE);

    public static List<StepTimer> findAll(String step) {
        Map<Long, StepTimer> timers = new LinkedHashMap<>();
        Matcher found = TIME.matcher(NumberParser.normalise(step));
        while (timers.size() < MAX_PER_STEP && found.find()) {
            long seconds = Math.round(seconds(found));
            if (seconds > 0 && seconds <= MAX_SECONDS) {
                timers.putIfAbsent(seconds, new StepTimer(step.substring(found.start(), found.end()), seconds));
            }
        }
        return List.copyOf(timers.values());
    }

    private static double seconds(Matcher found) {
        if (found.group("half") != null) {
            return 1800;
        }
        double number = NumberParser.parse(requireNonNullElse(found.group("number"), "1"), null)
                        .map(Fraction::value)
                        .orElse(0.0)
                + (found.group("andHalf") == null && found.group("thirty") == null ? 0 : 0.5);
        if (found.group("hours") == null) {
            return found.group("minutes") == null ? number : number * 60;
        }
        String minutes = requireNonNullElse(found.group("extra"), requireNonNullElse(found.group("clock"), "0"));
        return number * 3600 + Integer.parseInt(minutes) * 60.0;
    }
}
