package org.commonplace.blueprints.events.schedule;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;

/**
 * When an event happens. Repeats are expanded only for the dates that are asked for.
 *
 * @param lastDate no repeat is later than this. It is stored, so that a rule with a count need not be expanded from its start
 * @param exceptions the occurrences that were moved or cancelled, by their dates
 */
public record Schedule(
        TimeSpan first, Optional<Recurrence> repeat, LocalDate lastDate, Map<LocalDate, Occurrence> exceptions) {
    public static final LocalDate FIRST_DAY = LocalDate.of(1900, 1, 1);
    public static final LocalDate LAST_DAY = LocalDate.of(2199, 12, 31);
    public static final int MAX_EXCEPTIONS = 1_000;

    public static Schedule of(TimeSpan first, Optional<Recurrence> repeat) {
        return new Schedule(
                first, repeat, repeat.map(rule -> rule.lastDate(first.start())).orElse(first.firstDay()), Map.of());
    }

    public ZoneId zone() {
        return first.zone();
    }

    public boolean repeats() {
        return repeat.isPresent();
    }

    public boolean isEndless() {
        return repeats() && lastDate.equals(LAST_DAY);
    }

    /** Returns the first occurrences that touch these days in the event's own zone, including cancelled ones. */
    public List<Occurrence> between(LocalDate from, LocalDate to, int limit) {
        return select(from, to, each -> each.time().overlaps(from, to), limit);
    }

    /** Returns the first occurrences that pass the test, and that are neither over nor cancelled. */
    public List<Occurrence> upcoming(Instant now, Predicate<Occurrence> wanted, int limit) {
        return select(
                LocalDate.ofInstant(now, zone()).minusDays(1),
                LAST_DAY,
                wanted.and(each -> !each.isCancelled() && !each.time().isOver(now)),
                limit);
    }

    /** Returns the next occurrence or, if there is none, the last one. */
    public Occurrence current(Instant now) {
        return upcoming(now, each -> true, 1).stream().findFirst().orElseGet(this::last);
    }

    private Occurrence last() {
        // The range grows, so that a long series is not expanded from its start.
        for (long days = 32; ; days *= 8) {
            Optional<LocalDate> found =
                    dates(lastDate.minusDays(days), lastDate).reduce((earlier, later) -> later);
            if (found.isPresent()) {
                return exceptions.getOrDefault(found.get(), planned(found.get()));
            }
        }
    }

    public Optional<Occurrence> on(LocalDate date) {
        return dates(date, date).findFirst().map(found -> exceptions.getOrDefault(found, planned(found)));
    }

    /** Returns the occurrence as the rule has it, whether or not it was moved or cancelled. */
    public Occurrence planned(LocalDate date) {
        return new Occurrence(date, first.on(date), Occurrence.State.PLANNED);
    }

    public Schedule cancel(LocalDate date) {
        return with(new Occurrence(date, first.on(date), Occurrence.State.CANCELLED));
    }

    /** A move to the planned time takes back an earlier move or cancellation. */
    public Schedule move(LocalDate date, TimeSpan time) {
        return with(time.equals(first.on(date)) ? planned(date) : new Occurrence(date, time, Occurrence.State.MOVED));
    }

    private Schedule with(Occurrence occurrence) {
        Map<LocalDate, Occurrence> changed = new TreeMap<>(exceptions);
        changed.put(occurrence.date(), occurrence);
        changed.remove(occurrence.date(), planned(occurrence.date()));
        if (changed.size() > MAX_EXCEPTIONS) {
            throw new Refusal.Invalid(
                    "occurrence", msg("At most {limit} dates of an event can be moved or cancelled", MAX_EXCEPTIONS));
        }
        return new Schedule(first, repeat, lastDate, changed);
    }

    /** Takes over another schedule's exceptions, where this one still has their dates. */
    public Schedule keepingExceptionsOf(Schedule earlier) {
        Schedule kept = this;
        for (Occurrence exception : earlier.exceptions().values()) {
            if (on(exception.date()).isPresent() && exception.isCancelled()) {
                kept = kept.cancel(exception.date());
            } else if (on(exception.date()).isPresent() && repeats()) {
                kept = kept.move(exception.date(), adapt(exception.time(), earlier.first()));
            }
        }
        return kept;
    }

    /** A moved date keeps its day if the event gains or loses its time of day, and its local time if only the zone was corrected. */
    private TimeSpan adapt(TimeSpan moved, TimeSpan earlierFirst) {
        if (moved.allDay() != first.allDay()) {
            return first.on(moved.firstDay());
        }
        return moved.allDay() || earlierFirst.start().isEqual(first.start())
                ? moved.in(zone())
                : new TimeSpan(
                        moved.start().withZoneSameLocal(zone()), moved.end().withZoneSameLocal(zone()), false);
    }

    /** Returns a span that holds every occurrence. */
    public TimeSpan extent() {
        List<TimeSpan> outermost = Stream.concat(
                        Stream.of(first, first.on(lastDate)),
                        exceptions.values().stream().map(Occurrence::time))
                .toList();
        return new TimeSpan(
                Collections.min(outermost.stream().map(TimeSpan::start).toList()),
                Collections.max(outermost.stream().map(TimeSpan::end).toList()),
                first.allDay());
    }

    private List<Occurrence> select(LocalDate from, LocalDate to, Predicate<Occurrence> wanted, int limit) {
        Stream<Occurrence> planned = dates(from.minusDays(first.extraDays() + 1), to)
                .filter(date -> !exceptions.containsKey(date))
                .map(this::planned)
                .filter(wanted)
                .limit(limit);
        return Stream.concat(planned, exceptions.values().stream().filter(wanted))
                .sorted(Occurrence.SOONEST_FIRST)
                .limit(limit)
                .toList();
    }

    private Stream<LocalDate> dates(LocalDate from, LocalDate to) {
        LocalDate start = first.firstDay();
        LocalDate low = from.isAfter(start) ? from : start.plusDays(1);
        LocalDate high = to.isBefore(lastDate) ? to : lastDate;
        return Stream.concat(
                Stream.of(start).filter(date -> !date.isBefore(from) && !date.isAfter(to)),
                repeat.map(rule -> rule.dates(start, low, high)).orElseGet(Stream::empty));
    }
}
