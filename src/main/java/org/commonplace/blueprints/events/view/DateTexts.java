package org.commonplace.blueprints.events.view;

import com.ibm.icu.text.DateFormat;
import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import java.text.FieldPosition;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.web.page.Page;

/** Writes dates in a reader's language. It is not thread-safe, so each page has its own. */
public final class DateTexts {
    private final Locale locale;
    private final int thisYear;
    private final Map<String, DateFormat> formats = new HashMap<>();
    private final Map<String, DateIntervalFormat> intervalFormats = new HashMap<>();

    /** English has the day before the month here, as on the site's other pages. */
    public DateTexts(Page page) {
        locale = page.language().getLanguage().equals("en") ? Locale.UK : page.language();
        thisYear = LocalDate.ofInstant(page.now(), ZoneOffset.UTC).getYear();
    }

    public String month(YearMonth month) {
        return format("yMMMM", month.atDay(1).atStartOfDay());
    }

    public String weekday(LocalDate day) {
        return format("EEE", day.atStartOfDay());
    }

    public String monthName(LocalDate day) {
        return format("MMM", day.atStartOfDay());
    }

    public String day(LocalDate day) {
        return format(withYearOf(day, "MMMMEEEEd"), day.atStartOfDay());
    }

    public String startTime(TimeSpan time) {
        return format("jm", time.start().toLocalDateTime());
    }

    /** Writes the days and the times of a span. */
    public String whole(TimeSpan time) {
        if (time.allDay()) {
            return interval(
                    withYearOf(time.lastDay(), "MMMMEEEEd"),
                    time.firstDay().atStartOfDay(),
                    time.lastDay().atStartOfDay());
        }
        return time.firstDay().equals(time.lastDay())
                ? day(time.firstDay()) + ", " + hours(time)
                : format(withYearOf(time.firstDay(), "MMMEdjm"), time.start().toLocalDateTime()) + " – "
                        + format(
                                withYearOf(time.lastDay(), "MMMEdjm"),
                                time.end().toLocalDateTime());
    }

    private String hours(TimeSpan time) {
        return time.end().equals(time.start())
                ? startTime(time)
                : startTime(time) + "–" + format("jm", time.end().toLocalDateTime());
    }

    private String withYearOf(LocalDate day, String skeleton) {
        return day.getYear() == thisYear ? skeleton : "y" + skeleton;
    }

    private String format(String skeleton, LocalDateTime time) {
        return formats.computeIfAbsent(skeleton, unused -> DateFormat.getInstanceForSkeleton(skeleton, locale))
                .format(calendar(time));
    }

    @SuppressWarnings("JdkObsolete") // ICU takes no other buffer.
    private String interval(String skeleton, LocalDateTime from, LocalDateTime to) {
        return intervalFormats
                .computeIfAbsent(skeleton, unused -> DateIntervalFormat.getInstance(skeleton, locale))
                .format(calendar(from), calendar(to), new StringBuffer(), new FieldPosition(0))
                .toString();
    }

    private static Calendar calendar(LocalDateTime time) {
        Calendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE);
        calendar.setTimeInMillis(time.toInstant(ZoneOffset.UTC).toEpochMilli());
        return calendar;
    }
}
