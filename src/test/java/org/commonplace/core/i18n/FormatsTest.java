package org.commonplace.core.i18n;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
    private static final LocalDate WEDNESDAY = LocalDate.of(2025, 1, 8);

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            en |                  | 8 January 2025     | 6 | 12,345
            en | en               | 8 January 2025     | 6 | 12,345
            en | fr,en-US;q=0.5   | January 8, 2025    | 5 | 12,345
            en | en-ZZ            | 8 January 2025     | 6 | 12,345
            en | en-US;q=0, *     | 8 January 2025     | 6 | 12,345
            de | en-US            | 8. Januar 2025     | 6 | 12.345
            de | de-AT            | 8. Jänner 2025     | 6 | 12\u00a0345
            fr | fr               | 8 janvier 2025     | 6 | 12\u202f345
            es | es-MX            | 8 de enero de 2025 | 5 | 12,345
            ja | ;;               | 2025年1月8日       | 5 | 12,345
            """)
    void theBrowsersCountryDecidesWithinThePagesLanguage(
            String language, String header, String date, int startOfWeek, String number) {
        Formats formats = Formats.of(Locale.forLanguageTag(language), header);

        assertThat(formats.date(WEDNESDAY)).isEqualTo(date);
        assertThat(formats.startOfWeek(WEDNESDAY)).isEqualTo(WEDNESDAY.withDayOfMonth(startOfWeek));
        assertThat(formats.number(12_345)).isEqualTo(number);
    }

    @Test
    void aSkeletonGetsEachLanguagesOwnOrder() {
        assertThat(Stream.of("en", "de", "ja")
                        .map(tag -> Formats.of(Locale.forLanguageTag(tag)).fields("MMMMd", WEDNESDAY)))
                .containsExactly("8 January", "8. Januar", "1月8日");
    }

    @Test
    void aTimeSaysUtcOnlyIfTheReadersZoneIsNotKnown() {
        Instant time = Instant.parse("2025-01-08T23:30:00Z");
        Formats formats = Formats.of(Locale.GERMAN);

        assertThat(formats.dateAndTime(time)).startsWith("8. Januar 2025").endsWith("23:30 UTC");
        assertThat(formats.withZone(ZoneId.of("Europe/Berlin")).dateAndTime(time))
                .startsWith("9. Januar 2025")
                .endsWith("00:30");
    }

    /** An extension can add any language, and the JDK must accept the pattern that ICU gives for it. */
    @Test
    void everyLanguageHasFormats() {
        assertThat(Stream.of("ar", "fa", "th", "zh-TW", "sr-Latn", "pt-BR", "my", "en-XA", "tlh"))
                .allSatisfy(tag -> assertThat(Formats.of(Locale.forLanguageTag(tag), tag + "-AQ")
                                .fields("yMMMEdjm", WEDNESDAY.atTime(15, 0)))
                        .contains("2025"));
    }
}
