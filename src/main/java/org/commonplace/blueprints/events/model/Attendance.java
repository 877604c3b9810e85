package org.commonplace.blueprints.events.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.core.account.User;

/** Who is coming on one date, in the order of their answers. It is derived from the replies, so places can never be given out twice. */
public record Attendance(Occurrence occurrence, List<Attendee> attendees) {
    /** A member's answer, unless they said yes after the last place was taken. */
    public enum Standing {
        YES,
        WAITING,
        MAYBE,
        NO
    }

    public record Attendee(EventReply reply, Standing standing) {
        public User member() {
            return reply.user();
        }
    }

    static Attendance of(Event event, Occurrence occurrence, List<EventReply> replies) {
        Map<Long, EventReply> byMember = new HashMap<>();
        for (EventReply reply : replies) {
            if (reply.occurrence().equals(Optional.of(occurrence.date()))) {
                byMember.put(reply.user().id(), reply);
            } else if (event.schedule().repeats()
                    ? reply.coversDateOfSeries(occurrence.time())
                    : reply.occurrence().isEmpty() && !reply.isReplaced()) {
                byMember.putIfAbsent(reply.user().id(), reply);
            }
        }
        int places = event.capacity().orElse(Integer.MAX_VALUE);
        List<Attendee> attendees = new ArrayList<>();
        for (EventReply reply : byMember.values().stream()
                .sorted(Comparator.comparing(EventReply::turn))
                .toList()) {
            attendees.add(new Attendee(
                    reply,
                    switch (reply.answer()) {
                        case YES -> places-- > 0 ? Standing.YES : Standing.WAITING;
                        case MAYBE -> Standing.MAYBE;
                        case NO -> Standing.NO;
                    }));
        }
        return new Attendance(occurrence, attendees);
    }

    public List<User> members(Standing... standings) {
        return attendees.stream()
                .filter(each -> List.of(standings).contains(each.standing()))
                .map(Attendee::member)
                .toList();
    }

    public Optional<Attendee> find(User member) {
        return attendees.stream()
                .filter(each -> each.member().id() == member.id())
                .findFirst();
    }
}
