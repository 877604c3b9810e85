package org.commonplace.blueprints.events.model;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.notification.Notices;

/** Tells those who may come of changes to an event, and of changes to their place. */
@ApplicationScoped
public class AttendeeNotifier {
    /** An edit counts as a new time if it changes one of this many next dates. */
    private static final int DATES_COMPARED = 60;

    @Inject
    ReplyQueryService replies;

    @Inject
    Notices notices;

    @Inject
    Clock clock;

    void onEdited(@Observes EventSignals.EventEdited edit) {
        Event before = edit.before();
        Event after = edit.after();
        List<Occurrence> expected = before.schedule().upcoming(clock.instant(), each -> true, DATES_COMPARED);
        boolean hasNewTime = expected.isEmpty()
                ? !after.schedule().upcoming(clock.instant(), each -> true, 1).isEmpty()
                : !expected.stream().allMatch(each -> stillHolds(each, after.schedule()));
        boolean hasNewPlace = !expected.isEmpty() && !before.place().equals(after.place());
        List<EventReply> current = replies.current(before, clock.instant());
        if (hasNewTime || hasNewPlace) {
            Entry entry = after.entry();
            Map<Boolean, List<User>> byHasDate = current.stream()
                    .filter(reply -> reply.answer() != Answer.NO)
                    .collect(groupingBy(
                            reply -> reply.occurrence().stream()
                                    .allMatch(date -> after.schedule().on(date).isPresent()),
                            Collectors.mapping(EventReply::user, Collectors.toList())));
            tell(
                    byHasDate.getOrDefault(false, List.of()),
                    after,
                    msg("“{title}” has new dates, so please answer again", entry));
            tell(
                    byHasDate.getOrDefault(true, List.of()),
                    after,
                    !hasNewPlace
                            ? msg("The time of “{title}” has changed", entry)
                            : !hasNewTime
                                    ? msg("The place of “{title}” has changed", entry)
                                    : msg("The time and the place of “{title}” have changed", entry));
        }
        placesChanged(before, current, after, current);
    }

    private static boolean stillHolds(Occurrence expected, Schedule schedule) {
        return schedule.on(expected.date())
                .filter(found -> found.time().equals(expected.time().in(schedule.zone())))
                .isPresent();
    }

    void onOccurrenceChanged(@Observes EventSignals.OccurrenceChanged change) {
        Occurrence after = change.after();
        boolean isPast =
                change.before().time().isOver(clock.instant()) && after.time().isOver(clock.instant());
        if (isPast || after.equals(change.before())) {
            return;
        }
        Entry entry = change.event().entry();
        LocalDate day = change.before().time().firstDay();
        tell(
                replies.attendance(change.event(), after)
                        .members(Attendance.Standing.YES, Attendance.Standing.WAITING, Attendance.Standing.MAYBE),
                change.event(),
                after.isCancelled()
                        ? msg("“{title}” on {day, date, ::EEEEdMMMM} is cancelled", entry, day)
                        : change.before().isCancelled() && after.state() == Occurrence.State.PLANNED
                                ? msg("“{title}” on {day, date, ::EEEEdMMMM} takes place after all", entry, day)
                                : msg("“{title}” on {day, date, ::EEEEdMMMM} has been moved", entry, day));
    }

    /** Tells each member who has left or joined a waiting list through no answer of their own, of the first date on which they have. */
    void placesChanged(Event before, List<EventReply> earlier, Event after, List<EventReply> later) {
        if (before.capacity().isEmpty() && after.capacity().isEmpty()) {
            return;
        }
        Set<Long> told = new HashSet<>();
        for (Occurrence date : datesThatDiffer(after, Stream.concat(earlier.stream(), later.stream()))) {
            Attendance then = Attendance.of(before, date, earlier);
            Attendance now = Attendance.of(after, date, later);
            LocalDate day = date.time().firstDay();
            notices.tellOfChange(
                    untold(then.members(Attendance.Standing.WAITING), now.members(Attendance.Standing.YES), told),
                    after.entry(),
                    msg("You now have a place at “{title}” on {day, date, ::EEEEdMMMM}", after.entry(), day));
            notices.tellOfChange(
                    untold(then.members(Attendance.Standing.YES), now.members(Attendance.Standing.WAITING), told),
                    after.entry(),
                    msg(
                            "You are now on the waiting list of “{title}” on {day, date, ::EEEEdMMMM}",
                            after.entry(),
                            day));
        }
    }

    /** All dates without a reply of their own have the same attendance, so the first of them stands for the rest. */
    private List<Occurrence> datesThatDiffer(Event event, Stream<EventReply> all) {
        Set<LocalDate> answered =
                all.flatMap(reply -> reply.occurrence().stream()).collect(toSet());
        return Stream.concat(
                        event.schedule().upcoming(clock.instant(), each -> !answered.contains(each.date()), 1).stream(),
                        answered.stream().flatMap(date -> event.schedule().on(date).stream()))
                .filter(each -> !each.isCancelled())
                .sorted(Occurrence.SOONEST_FIRST)
                .toList();
    }

    private static List<User> untold(List<User> before, List<User> after, Set<Long> told) {
        Set<Long> earlier = before.stream().map(User::id).collect(toSet());
        List<User> moved = after.stream()
                .filter(member -> earlier.contains(member.id()) && !told.contains(member.id()))
                .toList();
        moved.forEach(member -> told.add(member.id()));
        return moved;
    }

    private void tell(List<User> members, Event event, Message sentence) {
        long author = event.entry().author().id();
        notices.tellOfChange(
                members.stream().filter(member -> member.id() != author).toList(), event.entry(), sentence);
    }
}
