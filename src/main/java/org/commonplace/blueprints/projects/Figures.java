package org.commonplace.blueprints.projects;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;
import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.Period;
import java.time.ZoneOffset;
import java.time.temporal.IsoFields;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.i18n.Formats;
import org.commonplace.core.i18n.Message;
import org.jspecify.annotations.Nullable;

/**
 * Holds the data for a project's charts. A reopened issue counts as never closed, because GitHub's issue list has no history.
 *
 * @param medianHoursToClose null if no issue is closed
 */
public record Figures(
        long open,
        long closed,
        Span period,
        List<Stretch> history,
        @Nullable Long medianHoursToClose,
        List<Band> timeToClose,
        List<Progress> milestones) {
    private static final int MAX_PERIODS = 40;
    private static final List<String> BANDS = List.of(
            mark("Under a day"),
            mark("1 to 7 days"),
            mark("1 to 4 weeks"),
            mark("1 to 3 months"),
            mark("3 to 12 months"),
            mark("Over a year"));
    private static final List<Integer> BAND_DAYS = List.of(1, 7, 30, 91, 365);

    record IssueTimes(
            Instant opened,
            @Nullable Instant closed,
            @Nullable Long milestone) {}

    /** Holds the counts of one period. The backlog is the number of issues that are open at the end of the period. */
    public record Stretch(Instant start, long opened, long closed, long backlog) {}

    public record Band(String label, long issues) {}

    public record Progress(
            long number,
            String title,
            boolean finished,
            @Nullable Instant dueAt,
            long open,
            long closed) {}

    public enum Span {
        WEEK("MMMd"),
        MONTH("yMMM"),
        QUARTER("yQQQ"),
        YEAR("y");

        private final String skeleton;

        Span(String skeleton) {
            this.skeleton = skeleton;
        }

        public Message heading() {
            return switch (this) {
                case WEEK -> msg("Week");
                case MONTH -> msg("Month");
                case QUARTER -> msg("Quarter");
                case YEAR -> msg("Year");
            };
        }

        public String label(Instant start, Formats formats) {
            return formats.fields(skeleton, start.atZone(ZoneOffset.UTC));
        }

        private LocalDate startOf(Instant time) {
            LocalDate day = LocalDate.ofInstant(time, ZoneOffset.UTC);
            return switch (this) {
                case WEEK -> day.with(DayOfWeek.MONDAY);
                case MONTH -> day.withDayOfMonth(1);
                case QUARTER -> day.with(IsoFields.DAY_OF_QUARTER, 1);
                case YEAR -> day.withDayOfYear(1);
            };
        }

        private Stream<LocalDate> starts(Instant first, Instant last) {
            Period length = List.of(Period.ofWeeks(1), Period.ofMonths(1), Period.ofMonths(3), Period.ofYears(1))
                    .get(List.of(values()).indexOf(this));
            return startOf(first).datesUntil(startOf(last).plusDays(1), length);
        }
    }

    static Figures of(List<IssueTimes> issues, List<GitHubApi.MilestoneData> milestones, Instant now) {
        List<Instant> opened = issues.stream().map(IssueTimes::opened).toList();
        List<Instant> closed = issues.stream()
                .flatMap(issue -> Stream.ofNullable(issue.closed()))
                .toList();
        List<Instant> all =
                Stream.of(opened, closed, List.of(now)).flatMap(List::stream).toList();
        Instant first = Collections.min(all);
        Instant last = Collections.max(all);
        Span span = Stream.of(Span.values())
                .filter(each -> each.starts(first, last).count() <= MAX_PERIODS)
                .findFirst()
                .orElse(Span.YEAR);
        Map<LocalDate, Long> openings = opened.stream().collect(groupingBy(span::startOf, Collectors.counting()));
        Map<LocalDate, Long> closings = closed.stream().collect(groupingBy(span::startOf, Collectors.counting()));
        List<Stretch> history = new ArrayList<>();
        long backlog = 0;
        for (LocalDate start : span.starts(first, last).toList()) {
            backlog += openings.getOrDefault(start, 0L) - closings.getOrDefault(start, 0L);
            history.add(new Stretch(
                    start.atStartOfDay(ZoneOffset.UTC).toInstant(),
                    openings.getOrDefault(start, 0L),
                    closings.getOrDefault(start, 0L),
                    backlog));
        }
        List<Duration> timesToClose = issues.stream()
                .flatMap(issue -> Stream.ofNullable(issue.closed()).map(end -> Duration.between(issue.opened(), end)))
                .sorted()
                .toList();
        Long median = timesToClose.isEmpty()
                ? null
                : Long.valueOf(timesToClose
                        .get((timesToClose.size() - 1) / 2)
                        .plus(timesToClose.get(timesToClose.size() / 2))
                        .dividedBy(2)
                        .toHours());
        return new Figures(
                backlog, closed.size(), span, history, median, bands(timesToClose), progress(issues, milestones));
    }

    private static List<Band> bands(List<Duration> timesToClose) {
        Map<Long, Long> counts = timesToClose.stream()
                .collect(groupingBy(
                        duration -> BAND_DAYS.stream()
                                .filter(days -> duration.toDays() >= days)
                                .count(),
                        Collectors.counting()));
        return IntStream.range(0, BANDS.size())
                .mapToObj(band -> new Band(BANDS.get(band), counts.getOrDefault((long) band, 0L)))
                .toList();
    }

    /** Counts each milestone's issues here, because GitHub's own counts include pull requests. The earliest due date is listed first. */
    private static List<Progress> progress(List<IssueTimes> issues, List<GitHubApi.MilestoneData> milestones) {
        Map<Long, List<IssueTimes>> byMilestone =
                issues.stream().collect(groupingBy(issue -> requireNonNullElse(issue.milestone(), -1L)));
        return milestones.stream()
                .map(milestone -> {
                    List<IssueTimes> own = byMilestone.getOrDefault(milestone.number(), List.of());
                    long open =
                            own.stream().filter(issue -> issue.closed() == null).count();
                    return new Progress(
                            milestone.number(),
                            milestone.title(),
                            milestone.closed(),
                            milestone.dueAt(),
                            open,
                            own.size() - open);
                })
                .sorted(Comparator.comparing(Progress::finished)
                        .thenComparing(
                                each -> each.finished() ? Instant.MAX : requireNonNullElse(each.dueAt(), Instant.MAX))
                        .thenComparing(each -> -each.number()))
                .toList();
    }

    /** Formats the median in hours if it is under two days, and otherwise in days. */
    public Message formatMedianTimeToClose() {
        if (medianHoursToClose == null) {
            return Message.lookUp("–");
        }
        return medianHoursToClose < 48
                ? msg("{count, plural, one {# hour} other {# hours}}", medianHoursToClose)
                : msg("{count, plural, one {# day} other {# days}}", medianHoursToClose / 24);
    }
}
