package org.commonplace.blueprints.events.model;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.schedule.Occurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.blueprints.events.schedule.TimeSpan;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.content.RenderedKind;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Validates and stores events. */
@ApplicationScoped
public class EventService extends AbstractKindService<Event, EventBody, EventChange>
        implements KindService.Creator<Event, EventChange>, RenderedKind {
    public static final int MAX_CONTENT_LENGTH = 20_000;
    public static final int MAX_PLACE_LENGTH = 300;
    public static final Duration DEFAULT_REMINDER = Duration.ofDays(1);
    private static final int MAX_CAPACITY = 100_000;
    private static final int MAX_REMINDER_MINUTES = 28 * 24 * 60;

    @Inject
    ContentRenderer renderer;

    @Inject
    jakarta.enterprise.event.Event<Object> signals;

    /** A valid new state of an event, which has no entry yet if it is new. */
    private record Draft(Revision revision, Function<Entry, Event> toEvent) {}

    public EventService() {
        super(mark("event"), EventBody.class, EventBody::new);
    }

    @Override
    protected Event join(Viewer viewer, Entry entry, EventBody body) {
        return body.toEvent(entry);
    }

    /** Returns the events of a page by id, and leaves out those that have changed since it was read. */
    public Map<Long, Event> byId(List<Entry> page) {
        return details.joined(page, EventBody.class, (entry, body) -> body.toEvent(entry));
    }

    @Override
    public Event create(User author, EventChange change) {
        Problems problems = new Problems();
        Markdown.Rendered text = render(author, change.content().orElse(""), problems);
        Draft draft = validate(author, Optional.empty(), change, text, problems);
        return transactions.call(() -> {
            Event created = insert(author, draft.revision(), draft.toEvent());
            signals.fire(new EventSignals.EventCreated(created));
            return created;
        });
    }

    /** Stores an event from another calendar, whose fields fit the limits. Nobody is notified. */
    public Event createImported(
            User author, Outline outline, String content, String place, Schedule schedule, Instant date) {
        Markdown.Rendered text = render(author, content, new Problems());
        Revision revision = toRevision(outline, withFacts(text, schedule, place), date);
        return transactions.call(() -> {
            Entry entry = entries.createImported(author, kind(), revision, date, date);
            Event created = new Event(
                    entry, content, text.html(), schedule, place, Optional.empty(), Optional.of(DEFAULT_REMINDER));
            em.persist(new EventBody(created));
            signals.fire(new EventSignals.EventCreated(created));
            return created;
        });
    }

    @Override
    public Event update(User author, EntryRef ref, LongPredicate basedOn, EventChange change) {
        entries.findOwn(author, ref); // Nothing is rendered for someone who may not change the event.
        Problems problems = new Problems();
        Optional<Markdown.Rendered> sent = change.content().map(content -> render(author, content, problems));
        return lockAndUpdate(author, ref, basedOn, before -> {
            Draft draft = validate(
                    author,
                    Optional.of(before),
                    change,
                    sent.orElseGet(() -> Markdown.stored(before.html())),
                    problems);
            entries.revise(before.entry(), draft.revision());
            Event after = draft.toEvent().apply(before.entry());
            signals.fire(new EventSignals.EventEdited(before, after));
            return after;
        });
    }

    public Event cancel(User author, EntryRef ref, String date) {
        return changeOccurrence(author, ref, date, (schedule, occurrence) -> schedule.cancel(occurrence.date()));
    }

    /** Without a start and an end, the date gets its planned time back, also if it was cancelled. */
    public Event move(User author, EntryRef ref, String date, Optional<String> startsAt, Optional<String> endsAt) {
        return changeOccurrence(author, ref, date, (schedule, occurrence) -> {
            TimeSpan planned = schedule.planned(occurrence.date()).time();
            TimeSpan time = TimeParser.span(Optional.of(planned), startsAt, endsAt, planned.allDay(), schedule.zone());
            if (!schedule.repeats() && !time.equals(planned)) {
                throw new Refusal.Invalid("starts_at", msg("This event does not repeat. To move it, edit the event"));
            }
            return schedule.move(occurrence.date(), time);
        });
    }

    /** The entry gets a new version, so that calendars notice the change. */
    private Event changeOccurrence(
            User author, EntryRef ref, String date, BiFunction<Schedule, Occurrence, Schedule> change) {
        return lockAndUpdate(author, ref, version -> true, before -> {
            Occurrence occurrence = before.occurrence(date);
            Event after = before.with(change.apply(before.schedule(), occurrence));
            Markdown.Rendered text = withFacts(Markdown.stored(before.html()), after.schedule(), after.place());
            entries.revise(
                    before.entry(),
                    toRevision(Outline.of(before.entry()), text, before.entry().date()));
            signals.fire(new EventSignals.OccurrenceChanged(
                    after, occurrence, after.schedule().on(occurrence.date()).orElseThrow()));
            return after;
        });
    }

    @Override
    public void renderAgain(Entry locked) {
        findBody(locked).ifPresent(body -> {
            Event event = body.toEvent(locked);
            body.setHtml(renderer.refresh(
                    locked,
                    Markdown.REMARK,
                    event.content(),
                    event.html(),
                    text -> withFacts(text, event.schedule(), event.place())));
        });
    }

    Optional<Event> findLocked(Entry locked) {
        return findBody(locked).map(body -> body.toEvent(locked));
    }

    private Markdown.Rendered render(User author, String content, Problems problems) {
        problems.checkLength(
                content,
                MAX_CONTENT_LENGTH,
                "content",
                msg("Content cannot be longer than {limit} characters", MAX_CONTENT_LENGTH));
        return renderer.render(author, Markdown.REMARK, content, problems);
    }

    private Draft validate(
            User author, Optional<Event> before, EventChange change, Markdown.Rendered text, Problems problems) {
        Outline outline = before.map(event -> new Outline(
                        event.entry().title(),
                        event.explicitTags(),
                        event.entry().audience()))
                .orElseGet(entries::blankOutline)
                .with(change, limits, problems);
        String place =
                Texts.oneLine(change.place().orElse(before.map(Event::place)).orElse(""));
        Optional<Long> capacity =
                change.capacity().orElse(before.flatMap(Event::capacity).map(Integer::longValue));
        Optional<Long> reminder = change.reminderMinutes()
                .orElse(before.map(Event::reminder)
                        .orElse(Optional.of(DEFAULT_REMINDER))
                        .map(Duration::toMinutes));
        problems.check(!outline.title().isEmpty(), "title", msg("Title cannot be empty"))
                .checkLength(
                        place,
                        MAX_PLACE_LENGTH,
                        "place",
                        msg("A place cannot be longer than {limit} characters", MAX_PLACE_LENGTH))
                .check(
                        isFromOneTo(MAX_CAPACITY, capacity),
                        "capacity",
                        msg("The number of places must be from 1 to {limit}", MAX_CAPACITY))
                .check(
                        isFromOneTo(MAX_REMINDER_MINUTES, reminder),
                        "reminder_minutes",
                        msg("A reminder must be from 1 to {limit} minutes before the event", MAX_REMINDER_MINUTES));
        Schedule schedule;
        try {
            schedule = change.applyTo(
                    before.map(Event::schedule), author.timeZone().orElse(ZoneId.of("UTC")));
        } catch (Refusal.Invalid invalid) {
            invalid.problems().asMap().keySet().forEach(field -> problems.add(field, invalid.text()));
            throw new Refusal.Invalid(problems);
        }
        problems.refuseIfAny();
        String content = change.content().or(() -> before.map(Event::content)).orElse("");
        Instant publishedAt = before.map(event -> event.entry().date()).orElseGet(clock::instant);
        return new Draft(
                toRevision(outline, withFacts(text, schedule, place), publishedAt),
                entry -> new Event(
                        entry,
                        content,
                        text.html(),
                        schedule,
                        place,
                        capacity.map(Long::intValue),
                        reminder.map(Duration::ofMinutes)));
    }

    private static boolean isFromOneTo(int limit, Optional<Long> value) {
        return value.stream().allMatch(number -> number >= 1 && number <= limit);
    }

    private static Revision toRevision(Outline outline, Markdown.Rendered text, Instant publishedAt) {
        return Revision.of(outline.title(), text, outline.tags(), outline.visibility(), publishedAt)
                .addressedTo(outline.audience());
    }

    /** Feeds and search show only the summary, so it starts with when and where. It is stored, and so has no words of one language. */
    private static Markdown.Rendered withFacts(Markdown.Rendered text, Schedule schedule, String place) {
        TimeSpan time = schedule.first();
        String when = (schedule.repeats() ? "" : time.firstDay() + " ")
                + (time.allDay() ? "" : time.start().toLocalTime().truncatedTo(ChronoUnit.MINUTES));
        String opening = Stream.of(when.strip(), place, text.opening())
                .filter(part -> !part.isEmpty())
                .collect(joining(" · "));
        return new Markdown.Rendered(
                text.html(),
                opening,
                (place + "\n" + text.text()).strip(),
                text.hashtags(),
                text.mentions(),
                text.pictures());
    }
}
