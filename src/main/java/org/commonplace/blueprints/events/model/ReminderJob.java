package org.commonplace.blueprints.events.model;

import static java.util.stream.Collectors.groupingBy;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.util.List;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.notification.Notices;

/** Reminds those who have a place or may come. An event has one such job, which is due at its next reminder. */
@ApplicationScoped
@Transactional
public class ReminderJob implements JobHandler {
    private static final String TYPE = "events.remind";

    /** The reminder of an all-day event is counted back from this time, so that it does not arrive at midnight. */
    private static final LocalTime MORNING = LocalTime.of(9, 0);

    /** A date that is announced after its reminder would have been due gets one this long before it. */
    private static final Duration SHORT_NOTICE = Duration.ofHours(1);

    /** More reminders than this can be due together only after the site has been down. */
    private static final int MAX_DUE = 30;

    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    EventService events;

    @Inject
    ReplyQueryService replies;

    @Inject
    Notices notices;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String eventId) {
        entries.lock(Long.parseLong(eventId)).flatMap(events::findLocked).ifPresent(event -> {
            Instant now = clock.instant();
            pending(event, MAX_DUE).stream()
                    .filter(occurrence -> !dueAt(event, occurrence).isAfter(now))
                    .forEach(occurrence -> remind(event, occurrence));
            logOf(event).advanceTo(now);
            schedule(event);
        });
    }

    void onCreated(@Observes EventSignals.EventCreated created) {
        em.persist(new ReminderLog(created.event().entry(), clock.instant()));
        schedule(created.event());
    }

    void onEdited(@Observes EventSignals.EventEdited edit) {
        schedule(edit.after());
    }

    void onOccurrenceChanged(@Observes EventSignals.OccurrenceChanged change) {
        schedule(change.event());
    }

    private void schedule(Event event) {
        jobs.cancel(TYPE, event.entry().id());
        pending(event, 1)
                .forEach(next ->
                        jobs.addAt(dueAt(event, next), TYPE, event.entry().id()));
    }

    private List<Occurrence> pending(Event event, int limit) {
        Instant sentUntil = logOf(event).sentUntil();
        return event.reminder().isEmpty()
                ? List.of()
                : event.schedule()
                        .upcoming(clock.instant(), each -> dueAt(event, each).isAfter(sentUntil), limit);
    }

    private ReminderLog logOf(Event event) {
        return em.find(ReminderLog.class, event.entry().id());
    }

    private static Instant dueAt(Event event, Occurrence occurrence) {
        TimeSpan time = occurrence.time();
        Instant start = (time.allDay() ? time.start().with(MORNING) : time.start()).toInstant();
        Instant chosen = start.minus(event.reminder().orElseThrow());
        return chosen.isAfter(event.entry().createdAt()) ? chosen : start.minus(SHORT_NOTICE);
    }

    /** Each member reads the time in their own zone. */
    private void remind(Event event, Occurrence occurrence) {
        Entry entry = event.entry();
        replies.attendance(event, occurrence).members(Attendance.Standing.YES, Attendance.Standing.MAYBE).stream()
                .collect(groupingBy(member -> CalendarService.localTime(Viewer.of(member), occurrence.time())))
                .forEach((time, members) -> notices.remind(
                        members,
                        entry,
                        time.allDay()
                                ? msg("Reminder: “{title}” is on {day, date, ::EEEEdMMMM}", entry, time.firstDay())
                                : msg(
                                        "Reminder: “{title}” is on {time, date, ::EEEEdMMMMjmm}",
                                        entry,
                                        time.start().toLocalDateTime())));
    }
}
