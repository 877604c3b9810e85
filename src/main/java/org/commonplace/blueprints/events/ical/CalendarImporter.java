package org.commonplace.blueprints.events.ical;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.InputStream;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.events.model.EventService;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.Candidate;
import org.commonplace.core.imports.ImportRun;
import org.commonplace.core.imports.ImportedEntryService;
import org.commonplace.core.imports.Importer;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;
import org.commonplace.web.feature.ImporterBinding;

/** Imports iCalendar files, or a zip of them as Google Calendar exports it. */
@ImporterBinding
@ApplicationScoped
public class CalendarImporter implements Importer {
    private static final int MAX_MEGABYTES = 20;
    private static final Pattern START = Pattern.compile("(?i)[\\s\uFEFF]*BEGIN:VCALENDAR");

    @Inject
    EventService events;

    @Inject
    ImportedEntryService imported;

    @Inject
    TransactionRunner transactions;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    @Override
    public String name() {
        return "icalendar";
    }

    @Override
    public String product() {
        return "iCalendar";
    }

    @Override
    public Set<Trait> traits() {
        return Set.of(Trait.PRIVATE_BY_DEFAULT);
    }

    @Override
    public Message count(String noun, long number) {
        return msg("{count, plural, one {# event} other {# events}}", number);
    }

    @Override
    public boolean recognises(Archive archive) {
        return calendars(archive).findAny().isPresent();
    }

    private static Stream<ArchiveFile> calendars(Archive archive) {
        return archive.candidates("ics")
                .filter(file -> START.matcher(file.headText()).lookingAt());
    }

    @Override
    public void read(Archive archive, ImportRun run) {
        calendars(archive).forEach(file -> run.attempt(file.path(), () -> read(file.markUsed(), run)));
    }

    private void read(ArchiveFile file, ImportRun run) {
        if (file.size() > MAX_MEGABYTES << 20) {
            throw new Refusal.TooLarge(msg("A calendar cannot be larger than {limit} MB", MAX_MEGABYTES));
        }
        List<Component> components = Component.parse(Disk.call(() -> {
            try (InputStream in = file.open()) {
                return in.readAllBytes();
            }
        }));
        ZoneResolver zones =
                new ZoneResolver(components, run.author().timeZone().orElse(ZoneId.of("UTC")), clock.instant());
        for (ForeignEvent.Series series : ForeignEvent.seriesIn(components)) {
            if (series.isCancelled()) {
                run.skip(series.label(), msg("it was cancelled"));
            } else {
                run.attempt(series.label(), () -> take(ForeignEvent.of(series, zones, limits), run));
            }
        }
        components.stream()
                .filter(other -> other.name().matches("VTODO|VJOURNAL"))
                .forEach(other -> run.skip(
                        Texts.excerpt(Texts.oneLine(other.text("SUMMARY")), 200),
                        msg("a task or a journal entry is no event")));
    }

    private void take(ForeignEvent event, ImportRun run) {
        String source = name() + " " + event.source();
        Instant date =
                event.createdAt().filter(clock.instant()::isAfter).orElseGet(() -> run.fallbackDate(Optional.empty()));
        run.take(
                new Candidate("event", event.title(), event.limit(), false, event.notes()),
                () -> imported.findId(run.author(), source).isPresent(),
                step -> transactions.run(() -> {
                    Outline outline = new Outline(event.title(), event.tags(), step.audience());
                    Entry entry = events.createImported(
                                    run.author(), outline, event.content(), event.place(), event.schedule(), date)
                            .entry();
                    imported.remember(entry, source);
                    step.created(entry);
                }));
    }
}
