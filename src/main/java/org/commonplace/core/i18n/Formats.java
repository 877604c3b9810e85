package org.commonplace.core.i18n;

import static java.util.stream.Collectors.toUnmodifiableSet;

import com.ibm.icu.text.DateTimePatternGenerator;
import com.ibm.icu.util.ULocale;
import java.text.NumberFormat;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalAdjusters;
import java.time.temporal.WeekFields;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.jspecify.annotations.Nullable;

/**
 * Writes dates and numbers as one reader expects them.
 *
 * @param locale the reader's language with a country, which decides the order of day and month and the first day of the week
 * @param zone the time zone in which an instant is shown
 */
@ExtensionApi
public record Formats(Locale locale, ZoneId zone) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);
    private static final DateTimeFormatter DATE_AND_TIME =
            DateTimeFormatter.ofLocalizedDateTime(FormatStyle.LONG, FormatStyle.SHORT);

    // Skeletons are literals in the source and only known countries are accepted, so these caches stay small.
    private static final Map<Map.Entry<String, Locale>, DateTimeFormatter> BY_SKELETON = new ConcurrentHashMap<>();
    private static final Map<Locale, Formats> BY_LANGUAGE = new ConcurrentHashMap<>();

    /** A class of its own, so that the list is loaded only when a browser names a country. */
    private static final class Known {
        static final Set<Locale> LOCALES =
                Stream.of(Locale.getAvailableLocales()).collect(toUnmodifiableSet());
    }

    /** The formats of a language's main country, in UTC. English has the British ones, as the site's texts do. */
    public static Formats of(Locale language) {
        return BY_LANGUAGE.computeIfAbsent(
                language,
                unused -> new Formats(
                        language.equals(Locale.ENGLISH)
                                ? Locale.UK
                                : withCountry(
                                        language,
                                        ULocale.addLikelySubtags(ULocale.forLocale(language))
                                                .getCountry()),
                        ZoneOffset.UTC));
    }

    /** Uses the country that a browser's first choice in this language names, as {@code de-AT} does. */
    @Internal
    public static Formats of(Locale language, @Nullable String acceptLanguage) {
        return LanguageRanges.parse(acceptLanguage).stream()
                .filter(range -> range.getWeight() > 0)
                .map(range -> Locale.forLanguageTag(range.getRange()))
                .filter(asked -> asked.getLanguage().equals(language.getLanguage()))
                .findFirst()
                .filter(asked -> !asked.getCountry().isEmpty())
                .map(asked -> withCountry(language, asked.getCountry()))
                .filter(locale -> Known.LOCALES.contains(locale))
                .map(locale -> new Formats(locale, ZoneOffset.UTC))
                .orElseGet(() -> of(language));
    }

    private static Locale withCountry(Locale language, String country) {
        return new Locale.Builder().setLocale(language).setRegion(country).build();
    }

    public Formats withZone(ZoneId other) {
        return new Formats(locale, other);
    }

    public String date(LocalDate date) {
        return DATE.withLocale(locale).format(date);
    }

    public String date(Instant time) {
        return date(LocalDate.ofInstant(time, zone));
    }

    public String dateAndTime(LocalDateTime time) {
        return DATE_AND_TIME.withLocale(locale).format(time);
    }

    /** Says that the time is in UTC if the reader's own zone is not known. */
    public String dateAndTime(Instant time) {
        return dateAndTime(LocalDateTime.ofInstant(time, zone)) + (zone.equals(ZoneOffset.UTC) ? " UTC" : "");
    }

    /** Writes the fields that an ICU date skeleton names, such as {@code MMMd} for the day and the short name of the month. */
    public String fields(String skeleton, TemporalAccessor local) {
        return BY_SKELETON
                .computeIfAbsent(Map.entry(skeleton, locale), unused -> {
                    ULocale gregorian = ULocale.forLocale(locale).setKeywordValue("calendar", "gregorian");
                    return DateTimeFormatter.ofPattern(
                            DateTimePatternGenerator.getInstance(gregorian).getBestPattern(skeleton), locale);
                })
                .format(local);
    }

    public String number(long number) {
        return NumberFormat.getIntegerInstance(locale).format(number);
    }

    public DayOfWeek firstDayOfWeek() {
        return WeekFields.of(locale).getFirstDayOfWeek();
    }

    public LocalDate startOfWeek(LocalDate date) {
        return date.with(TemporalAdjusters.previousOrSame(firstDayOfWeek()));
    }
}
