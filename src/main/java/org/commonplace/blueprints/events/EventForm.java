package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.events.model.Event;
import org.commonplace.blueprints.events.model.EventChange;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.blueprints.events.schedule.Recurrence;
import org.commonplace.blueprints.events.schedule.Schedule;
import org.commonplace.blueprints.events.schedule.TimeParser;
import org.commonplace.blueprints.events.view.RepeatChoice;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.TagNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.file.FormFiles;
import org.commonplace.web.page.Form;

/**
 * The editor's fields, as typed.
 *
 * @param repeats the name of a {@link RepeatChoice}
 * @param repeat the rule, for the choice {@code custom}
 */
public record EventForm(
        String title,
        TimeForm time,
        boolean allDay,
        String timeZone,
        String place,
        String content,
        String repeats,
        List<String> weekdays,
        String until,
        String repeat,
        String capacity,
        String reminderMinutes,
        String tags,
        AudienceForm audience,
        String version,
        String media,
        List<Upload> file,
        List<Upload> attachment)
        implements Form {

    /** The zone stays empty for a member who has none, and the page's script then takes the browser's. */
    static EventForm blank(User author, String date, AudienceForm audience) {
        return new EventForm(
                "",
                new TimeForm(date, "", "", ""),
                false,
                author.timeZone().map(ZoneId::getId).orElse(""),
                "",
                "",
                "never",
                List.of(),
                "",
                "",
                "",
                String.valueOf(EventService.DEFAULT_REMINDER.toMinutes()),
                "",
                audience,
                "",
                "",
                List.of(),
                List.of());
    }

    static EventForm of(Event event) {
        Schedule schedule = event.schedule();
        RepeatChoice choice = RepeatChoice.of(schedule);
        return new EventForm(
                event.entry().title(),
                TimeForm.of(schedule.first()),
                schedule.first().allDay(),
                schedule.zone().getId(),
                event.place(),
                event.content(),
                ExternalNames.of(choice),
                RepeatChoice.weekdaysOf(schedule).stream()
                        .filter(day -> !day.equals(
                                RepeatChoice.code(schedule.first().firstDay().getDayOfWeek())))
                        .toList(),
                schedule.repeats() && !schedule.isEndless()
                        ? schedule.lastDate().toString()
                        : "",
                schedule.repeat().map(Recurrence::toString).orElse(""),
                event.capacity().map(String::valueOf).orElse(""),
                event.reminder().map(lead -> String.valueOf(lead.toMinutes())).orElse(""),
                String.join(", ", event.explicitTags()),
                AudienceForm.of(event.entry().audience()),
                String.valueOf(event.entry().version()),
                "",
                List.of(),
                List.of());
    }

    EventChange toChange(FormFiles files) {
        return new EventChange(
                Optional.of(title),
                Optional.of(files.appendTo(content, media, file, attachment)),
                Optional.of(TagNames.split(tags)),
                audience.toVisibility(),
                audience.toGroupIds(),
                Optional.of(time.start(allDay)).filter(start -> !start.isBlank()),
                Optional.of(time.end(allDay)).filter(end -> !time.startsAt().isBlank()),
                Optional.of(timeZone).filter(zone -> !zone.isEmpty()),
                Optional.of(allDay),
                Optional.of(Optional.of(place)),
                Optional.of(number(capacity, "capacity")),
                Optional.of(Optional.of(rule())),
                Optional.of(number(reminderMinutes, "reminder_minutes")));
    }

    private String rule() {
        RepeatChoice choice = repeats.isEmpty()
                ? RepeatChoice.NEVER
                : ExternalNames.parse(RepeatChoice.class, repeats, "repeats", msg("Choose how it repeats"));
        if (choice == RepeatChoice.NEVER || choice == RepeatChoice.CUSTOM) {
            return choice == RepeatChoice.CUSTOM ? repeat : "";
        }
        String end = until.isBlank()
                ? ""
                : ";UNTIL=" + DateTimeFormatter.BASIC_ISO_DATE.format(TimeParser.date(until, "until"));
        return choice.rule(TimeParser.date(time.startsAt(), "starts_at"), weekdays) + end;
    }

    private static Optional<Long> number(String text, String field) {
        String digits = Texts.asciiDigits(text).strip();
        if (!digits.matches("\\d{0,18}")) {
            throw new Refusal.Invalid(field, msg("Write a whole number, or nothing"));
        }
        return digits.isEmpty() ? Optional.empty() : Optional.of(Long.valueOf(digits));
    }
}
