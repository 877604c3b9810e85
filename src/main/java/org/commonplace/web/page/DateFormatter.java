package org.commonplace.web.page;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/** Formats times for pages. Instants are shown in UTC until a script converts them to the reader's time zone. */
public final class DateFormatter {
    private static final DateTimeFormatter DAY =
            DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.ENGLISH).withZone(ZoneOffset.UTC);
    private static final DateTimeFormatter MINUTE = DateTimeFormatter.ofPattern(
                    "d MMMM uuuu, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private static final DateTimeFormatter LOCAL_TIME =
            DateTimeFormatter.ofPattern("d MMMM uuuu, HH:mm", Locale.ENGLISH);
    private static final DateTimeFormatter SHORT_DAY =
            DateTimeFormatter.ofPattern("d MMM", Locale.ENGLISH).withZone(ZoneOffset.UTC);

    private DateFormatter() {}

    /** Formats a date without its year, for the axis of a chart. */
    public static String day(Instant time) {
        return SHORT_DAY.format(time);
    }

    public static String format(Instant time, boolean withTime) {
        return (withTime ? MINUTE : DAY).format(time);
    }

    /** Formats the local time of the place where the event happened, whatever the reader's time zone is. */
    public static String formatLocalTime(OffsetDateTime time) {
        return LOCAL_TIME.format(time);
    }
}
