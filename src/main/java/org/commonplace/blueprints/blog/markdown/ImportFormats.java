package org.commonplace.blueprints.blog.markdown;

import static java.util.Objects.requireNonNullElse;

import java.nio.charset.Charset;
import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.core.text.Texts;

/** Parses dates and decodes text. Where a file is ambiguous, the command's options give the date order, time zone and encoding. */
record ImportFormats(Optional<DateOrder> order, ZoneId zone, Optional<Charset> encoding) {
    enum DateOrder {
        DMY,
        MDY
    }

    private static final String TIME =
            "(?:[T\\s,]+(?:at\\s+)?(?<hour>\\d{1,2}):(?<minute>\\d\\d)(?::(?<second>\\d\\d)(?:[.,](?<fraction>\\d+))?)?\\s*(?<half>[ap])?(?:\\.?m\\.?)?"
                    + "\\s*(?:(?:UTC|GMT)?(?<offset>[+-]\\d{1,2}(?::?\\d\\d)?)(?:\\s+\\(?[a-z]{2,5}\\)?)?|(?<utc>Z|UTC|GMT))?)?";
    private static final String ORDINAL_SUFFIX = "(?:st|nd|rd|th|\\.)?";
    private static final List<Pattern> DATES = Stream.of(
                    "(?<year>\\d{4})[-/.](?<month>\\d{1,2})[-/.](?<day>\\d{1,2})",
                    "(?<year>\\d{4})(?<month>\\d\\d)(?<day>\\d\\d)",
                    "(?<day>\\d{1,2})\\.\\s?(?<month>\\d{1,2})\\.\\s?(?<year>\\d{4})",
                    "(?<day>\\d{1,2})" + ORDINAL_SUFFIX + "[ -]+(?:of )?(?<month>[a-z]{3,9})[ .,-]+(?<year>\\d{4})",
                    "(?<month>[a-z]{3,9})[ .-]+(?<day>\\d{1,2})" + ORDINAL_SUFFIX + "[ ,-]+(?<year>\\d{4})")
            .map(date -> Pattern.compile("(?i)(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,?\\s+)?" + date + TIME))
            .toList();
    private static final Pattern YEAR_LAST_DATE = Pattern.compile("(\\d{1,2})[/-](\\d{1,2})[/-](\\d{4})(.*)");

    /** Detects text that is not Windows-1252. Western text has accents between ASCII letters, but other scripts decode to long non-ASCII runs. */
    private static final Pattern NOT_WESTERN = Pattern.compile("\\uFFFD|[^\\x00-\\x7F\\u00A0\\u2013\\u2014\\u2026]{4}");

    /** Decodes a file, converts its line endings to LF and removes the byte-order mark. */
    String decode(byte[] bytes, Collection<String> notes) {
        Charset charset = CharsetDetector.guess(bytes);
        boolean legacy = charset.equals(CharsetDetector.WINDOWS_1252) || !CharsetDetector.canDecode(bytes, charset);
        if (legacy && encoding.isPresent()) {
            charset = encoding.get();
        }
        String text = new String(bytes, charset)
                .replaceFirst("^\uFEFF", "")
                .replaceAll("\r\n?", "\n")
                .replaceFirst("\\x1A$", "");
        if (!Texts.isStorable(text)) {
            throw new Refusal.Invalid("file", "It is not text: it has NUL characters");
        }
        if (legacy
                && (encoding.isPresent()
                        ? !CharsetDetector.canDecode(bytes, charset)
                        : NOT_WESTERN.matcher(text).find())) {
            throw new Refusal.Invalid(
                    "file",
                    encoding.isPresent()
                            ? "It is neither UTF-8 nor " + charset.name()
                            : "It is not UTF-8, and does not read as Windows-1252. Save it as UTF-8, or name its encoding, as in --encoding Shift_JIS");
        }
        if (legacy && encoding.isEmpty()) {
            notes.add("It is not UTF-8, and was read as Windows-1252");
        }
        return text;
    }

    Instant parseTime(String field, String value) {
        String text = Normalizer.normalize(value, Normalizer.Form.NFKC).strip();
        Matcher yearLast = YEAR_LAST_DATE.matcher(text);
        String ordered = yearLast.matches() ? yearFirst(field, yearLast) : text;
        try {
            return DATES.stream()
                    .map(date -> date.matcher(ordered))
                    .filter(Matcher::matches)
                    .findFirst()
                    .map(this::instant)
                    .orElseThrow(() -> new DateTimeException(text));
        } catch (DateTimeException e) {
            throw new Refusal.Invalid(
                    field,
                    "Its %s '%s' cannot be read. Write it as 2024-05-31, or 2024-05-31 09:00 +02:00"
                            .formatted(field, Texts.excerpt(text, 60)));
        }
    }

    private String yearFirst(String field, Matcher date) {
        int first = Integer.parseInt(date.group(1));
        int second = Integer.parseInt(date.group(2));
        if (order.isEmpty() && first != second && Math.max(first, second) <= 12) {
            throw new Refusal.Invalid(
                    field,
                    "Its %s '%s' may have the day or the month first. Say which with --dates dmy or --dates mdy"
                            .formatted(field, date.group()));
        }
        boolean dayFirst = order.map(DateOrder.DMY::equals).orElse(first > 12);
        return "%s-%s-%s%s"
                .formatted(date.group(3), date.group(dayFirst ? 2 : 1), date.group(dayFirst ? 1 : 2), date.group(4));
    }

    private Instant instant(Matcher parts) {
        int hour = number(parts, "hour");
        if (parts.group("half") != null) {
            hour = hour % 12 + (parts.group("half").equalsIgnoreCase("p") ? 12 : 0);
        }
        ZoneId timeZone = parts.group("offset") != null
                ? ZoneOffset.of(parts.group("offset").replaceFirst("^([+-])(\\d)(?=:|\\d\\d$)", "$10$2"))
                : parts.group("utc") != null ? ZoneOffset.UTC : zone;
        return LocalDateTime.of(
                        number(parts, "year"),
                        month(parts.group("month")),
                        number(parts, "day"),
                        hour,
                        number(parts, "minute"),
                        number(parts, "second"))
                .atZone(timeZone)
                .toInstant()
                .plusMillis(Long.parseLong((requireNonNullElse(parts.group("fraction"), "") + "000").substring(0, 3)));
    }

    private static Month month(String text) {
        return text.matches("\\d+")
                ? Month.of(Integer.parseInt(text))
                : Stream.of(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .findFirst()
                        .orElseThrow(() -> new DateTimeException(text));
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
    }
}
