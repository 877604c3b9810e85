package org.commonplace.blueprints.events.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.store.Select;

/** Reads the replies to an event that the caller has found through the visibility rule. */
@ApplicationScoped
@Transactional
public class ReplyQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    public Attendance attendance(Event event, Occurrence occurrence) {
        return Attendance.of(
                event,
                occurrence,
                ofReaders(event)
                        .where("r.occurrence is null or r.occurrence = :day", Map.of("day", occurrence.date()))
                        .all());
    }

    /** Returns all of a member's own replies, for their export. */
    public List<EventReply> of(User member) {
        return select().where("r.user.id = :member", Map.of("member", member.id()))
                .all();
    }

    /** Returns the replies that hold for a date that is not over. */
    List<EventReply> current(Event event, Instant now) {
        Map<LocalDate, Boolean> isAhead = new HashMap<>();
        return ofReaders(event).all().stream()
                .filter(reply -> !reply.isReplaced())
                .filter(reply -> reply.occurrence()
                        .map(date -> isAhead.computeIfAbsent(
                                date, day -> !timeOn(event, day).isOver(now)))
                        .orElse(true))
                .toList();
    }

    static TimeSpan timeOn(Event event, LocalDate date) {
        return event.schedule()
                .exceptions()
                .getOrDefault(date, event.schedule().planned(date))
                .time();
    }

    /** Whoever can no longer see the event holds no place. It is not known who still has the link of an unlisted one. */
    private Select<EventReply> ofReaders(Event event) {
        Select<EventReply> replies = to(event).where("r.user.disabled = false", Map.of());
        return event.entry().visibility() == Visibility.UNLISTED
                ? replies
                : replies.where(new Select<>(em, User.class)
                        .where(rule.readersOf(event.entry()))
                        .includes("r.user.id"));
    }

    Select<EventReply> to(Event event) {
        return select().where(
                        "r.eventId = :event", Map.of("event", event.entry().id()));
    }

    private Select<EventReply> select() {
        return new Select<>(em, EventReply.class, "r").fetch("user");
    }
}
