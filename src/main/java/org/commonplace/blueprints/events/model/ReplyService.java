package org.commonplace.blueprints.events.model;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals;
import org.commonplace.core.account.MemberLocks;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.EntryRef;

/** Stores members' answers. The event's entry is locked meanwhile, so that answers that arrive together take their turns. */
@ApplicationScoped
@Transactional
public class ReplyService {
    private static final int MAX_DATES_ANSWERED = 2_000;

    @PersistenceContext
    EntityManager em;

    @Inject
    MemberLocks members;

    @Inject
    Entries entries;

    @Inject
    EventService events;

    @Inject
    ReplyQueryService replies;

    @Inject
    AttendeeNotifier notifier;

    @Inject
    Changes changes;

    @Inject
    Clock clock;

    /** Without an occurrence, the answer is for all dates. It then returns the member's standing on the next one. */
    public Attendance.Standing reply(User sender, EntryRef ref, Answer answer, Optional<String> occurrence) {
        User member = members.lockShared(sender);
        Event event =
                events.findLocked(entries.findAndLock(Viewer.of(member), ref)).orElseThrow(Refusal.Missing::new);
        Instant now = clock.instant();
        Occurrence meant = occurrence
                .map(event::occurrence)
                .orElseGet(() -> event.schedule().current(now));
        if (meant.isCancelled()) {
            throw new Refusal.Conflict(msg("This date is cancelled"));
        }
        List<EventReply> before = replies.current(event, now);
        store(
                event,
                member,
                occurrence.filter(sent -> event.schedule().repeats()).map(sent -> meant.date()),
                answer);
        notifier.placesChanged(event, before, event, replies.current(event, now));
        changes.invalidate(Changes.Reach.PAGES);
        return replies.attendance(event, meant)
                .find(member)
                .map(Attendance.Attendee::standing)
                .orElseThrow(() -> new Refusal.Conflict(
                        msg("You cannot answer, because the event is over or you have blocked its author")));
    }

    /** A member who repeats their answer keeps their turn. An answer for all dates replaces their other answers for dates to come. */
    private void store(Event event, User member, Optional<LocalDate> date, Answer answer) {
        List<EventReply> own = replies.to(event)
                .where("r.user.id = :member and r.replacedAt is null", Map.of("member", member.id()))
                .all();
        Optional<EventReply> earlier = own.stream()
                .filter(reply ->
                        reply.occurrence().isEmpty() || reply.occurrence().equals(date))
                .max(Comparator.comparing(reply -> reply.occurrence().isPresent()));
        Instant now = clock.instant();
        List<EventReply> replaced = own.stream()
                .filter(reply -> reply.answer() != answer)
                .filter(reply -> reply.occurrence().equals(date)
                        || (date.isEmpty()
                                && (!event.schedule().repeats()
                                        || !ReplyQueryService.timeOn(
                                                        event,
                                                        reply.occurrence().orElseThrow())
                                                .isOver(now))))
                .toList();
        replaced.forEach(reply -> retire(event, reply, now));
        Optional<EventReply> same = earlier.filter(reply -> reply.answer() == answer);
        if (same.filter(reply -> reply.occurrence().equals(date)).isPresent()) {
            // On the dates that they had declined, their old turn would take a place that has gone to someone else.
            replaced.forEach(reply -> em.persist(new EventReply(
                    event.entry().id(), member, reply.occurrence(), answer, nextTurn(event), clock.instant())));
            return;
        }
        if (own.size() - replaced.size() >= MAX_DATES_ANSWERED) {
            throw new Refusal.Conflict(
                    msg("You cannot answer for more than {limit} single dates of an event", MAX_DATES_ANSWERED));
        }
        long turn = same.map(EventReply::turn).orElseGet(() -> nextTurn(event));
        em.persist(new EventReply(event.entry().id(), member, date, answer, turn, clock.instant()));
    }

    private void retire(Event event, EventReply reply, Instant now) {
        boolean hasCounted = reply.occurrence().isEmpty()
                && event.schedule().repeats()
                && event.schedule().upcoming(reply.answeredAt(), each -> true, 1).stream()
                        .anyMatch(next -> next.time().isOver(now));
        if (hasCounted) {
            reply.markReplaced(now);
        } else {
            em.remove(reply);
        }
    }

    private long nextTurn(Event event) {
        return em.createQuery(
                        "select coalesce(max(r.turn), 0) + 1 from EventReply r where r.eventId = :event", Long.class)
                .setParameter("event", event.entry().id())
                .getSingleResult();
    }

    /** The places of a deleted account go to the waiting list, whose members are told. */
    void onMemberDeleted(@Observes AccountSignals.MemberDeleted deleted) {
        long member = deleted.member().id();
        List<Long> ids = em.createQuery("""
                        select distinct r.eventId from EventReply r, EventBody b, Entry e
                        where r.user.id = :member and b.id = r.eventId and b.capacity is not null and b.latestAt > :now
                        and e.id = b.id and e.author.id <> :member order by r.eventId""", Long.class)
                .setParameter("member", member)
                .setParameter("now", clock.instant())
                .getResultList();
        for (long id : ids) {
            entries.lock(id).flatMap(events::findLocked).ifPresent(event -> {
                List<EventReply> before = replies.current(event, clock.instant());
                List<EventReply> after = before.stream()
                        .filter(reply -> reply.user().id() != member)
                        .toList();
                notifier.placesChanged(event, before, event, after);
                // Hibernate refuses to delete a member while it holds rows that refer to them.
                replies.to(event)
                        .where("r.user.id = :member", Map.of("member", member))
                        .all()
                        .forEach(em::remove);
            });
        }
    }
}
