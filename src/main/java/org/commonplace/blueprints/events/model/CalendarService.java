package org.commonplace.blueprints.events.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;

/** Lists the dates of the events that a viewer may see. */
@ApplicationScoped
public class CalendarService {
    private static final int MAX_RANGE_DAYS = 5 * 366;
    private static final int MAX_OCCURRENCES = 20_000;

    private static final Comparator<Item> SOONEST_FIRST = Comparator.comparing(
                    Item::occurrence, Occurrence.SOONEST_FIRST)
            .thenComparing(item -> item.event().entry().id());

    @Inject
    Entries entries;

    @Inject
    EventService events;

    /** One date of an event, with the time as the viewer reads it. */
    public record Item(Event event, Occurrence occurrence, TimeSpan local) {}

    /** A part of the agenda, and the day on which the next part starts. */
    public record Agenda(List<Item> items, Optional<LocalDate> next) {}

    /** Returns the events that may touch these days in any time zone. */
    public List<Event> events(Viewer viewer, LocalDate from, LocalDate to) {
        List<Entry> found = entries.listed(viewer, events.published())
                .where(
                        "e.id in (select b.id from EventBody b where b.latestAt >= :low and b.earliestAt <= :high)",
                        Map.of(
                                "low", from.minusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC),
                                "high", to.plusDays(2).atStartOfDay().toInstant(ZoneOffset.UTC)))
                .all();
        return events.all(viewer, found).toList();
    }

    /** Lists the dates that are not cancelled. Both days are included, and are meant in each event's own time zone. */
    public List<Item> occurrences(Viewer viewer, LocalDate from, LocalDate to) {
        if (to.isBefore(from) || ChronoUnit.DAYS.between(from, to) >= MAX_RANGE_DAYS) {
            throw new Refusal.Invalid("to", msg("The range must be from 1 to {limit} days long", MAX_RANGE_DAYS));
        }
        List<Item> items = new ArrayList<>();
        for (Event event : events(viewer, from, to)) {
            event.schedule().between(from, to, MAX_OCCURRENCES).stream()
                    .filter(occurrence -> !occurrence.isCancelled())
                    .forEach(occurrence -> items.add(new Item(event, occurrence, occurrence.time())));
            if (items.size() > MAX_OCCURRENCES) {
                throw new Refusal.Invalid(
                        "to", msg("The range has more than {limit} dates. Ask for a shorter one", MAX_OCCURRENCES));
            }
        }
        items.sort(SOONEST_FIRST);
        return items;
    }

    /** Lists the dates on these days in the viewer's time zone, including cancelled ones. */
    public List<Item> shown(Viewer viewer, LocalDate from, LocalDate to) {
        return shown(
                viewer, from, to, schedule -> schedule.between(from.minusDays(2), to.plusDays(2), MAX_OCCURRENCES));
    }

    private List<Item> shown(Viewer viewer, LocalDate from, LocalDate to, Function<Schedule, List<Occurrence>> expand) {
        return events(viewer, from, to).stream()
                .flatMap(event -> expand.apply(event.schedule()).stream()
                        .map(occurrence -> new Item(event, occurrence, localTime(viewer, occurrence.time()))))
                .filter(item -> item.local().overlaps(from, to))
                .sorted(Comparator.comparing((Item item) -> item.local().start().toLocalDateTime())
                        .thenComparing(SOONEST_FIRST))
                .toList();
    }

    /** Lists about {@code size} dates. It reads a longer range only if a shorter one has too few. */
    public Agenda agenda(Viewer viewer, LocalDate from, int size) {
        Agenda near = agenda(viewer, from, from.plusMonths(3), size);
        return near.next().isPresent() ? near : agenda(viewer, from, Schedule.LAST_DAY, size);
    }

    /** It ends between two days, so that the next part can start at a day. */
    private Agenda agenda(Viewer viewer, LocalDate from, LocalDate to, int size) {
        List<Item> items = shown(viewer, from, to, schedule -> {
            // The dates that begin before the agenda does, in any time zone, do not count towards its size.
            int begun = schedule.between(from.minusDays(2), from.plusDays(2), MAX_OCCURRENCES)
                    .size();
            return schedule.between(from.minusDays(2), to.plusDays(2), begun + size + 1);
        });
        Optional<LocalDate> next = items.stream()
                .map(item -> item.local().firstDay())
                .skip(size)
                .filter(from::isBefore)
                .findFirst();
        return new Agenda(
                items.stream()
                        .filter(item -> next.stream().allMatch(item.local().firstDay()::isBefore))
                        .toList(),
                next);
    }

    public static TimeSpan localTime(Viewer viewer, TimeSpan time) {
        return viewer.user().flatMap(User::timeZone).map(time::in).orElse(time);
    }
}
