package org.commonplace.blueprints.events.view;

import com.ibm.icu.text.DateIntervalFormat;
import com.ibm.icu.util.Calendar;
import com.ibm.icu.util.GregorianCalendar;
import com.ibm.icu.util.TimeZone;
import java.text.FieldPosition;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.Map;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.i18n.Formats;
import org.commonplace.web.page.Page;

/** Writes the dates of events for one reader. It is not thread-safe, so each page has its own. */
public final class DateTexts {
    private final Formats formats;
    private final int thisYear;
    private final Map<String, DateIntervalFormat> intervalFormats = new HashMap<>();

    public DateTexts(Page page) {
        this(page.formats(), page.now());
    }

    public DateTexts(Formats formats, Instant now) {
        this.formats = formats;
        thisYear = LocalDate.ofInstant(now, ZoneOffset.UTC).getYear();
    }

    public String month(YearMonth month) {
        return formats.fields("yMMMM", month);
    }

    public String weekday(LocalDate day) {
        return formats.fields("EEE", day);
    }

    public String monthName(LocalDate day) {
        return formats.fields("MMM", day);
    }

    public String day(LocalDate day) {
        return formats.fields(withYearOf(day, "MMMMEEEEd"), day);
    }

    public String startTime(TimeSpan time) {
        return formats.fields("jm", time.start());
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
                : formats.fields(withYearOf(time.firstDay(), "MMMEdjm"), time.start()) + " – "
                        + formats.fields(withYearOf(time.lastDay(), "MMMEdjm"), time.end());
    }

    private String hours(TimeSpan time) {
        return time.end().equals(time.start())
                ? startTime(time)
                : startTime(time) + "–" + formats.fields("jm", time.end());
    }

    private String withYearOf(LocalDate day, String skeleton) {
        return day.getYear() == thisYear ? skeleton : "y" + skeleton;
    }

    @SuppressWarnings("JdkObsolete") // ICU takes no other buffer.
    private String interval(String skeleton, LocalDateTime from, LocalDateTime to) {
        return intervalFormats
                .computeIfAbsent(skeleton, unused -> DateIntervalFormat.getInstance(skeleton, formats.locale()))
                .format(calendar(from), calendar(to), new StringBuffer(), new FieldPosition(0))
                .toString();
    }

    private static Calendar calendar(LocalDateTime time) {
        Calendar calendar = new GregorianCalendar(TimeZone.GMT_ZONE);
        calendar.setTimeInMillis(time.toInstant(ZoneOffset.UTC).toEpochMilli());
        return calendar;
    }
}
