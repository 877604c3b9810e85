package org.commonplace.core.imports;

import static java.util.stream.Collectors.groupingBy;
import static org.commonplace.core.i18n.Message.msg;

import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.store.SqlFailures;
import org.jspecify.annotations.Nullable;

/**
 * Receives an {@link Importer}'s items during one turn of the job. It numbers them, and passes over those that the report already has,
 * so an import continues where it stopped.
 */
@ExtensionApi
public final class ImportRun {
    /** The noun for an entry of an earlier import that has been changed. */
    public static final String UPDATE = "update";

    public static final Message IMPORTED_BEFORE = msg("imported before");

    private static final Logger LOG = Logger.getLogger(ImportRun.class.getName());
    private static final Duration MIN_TURN = Duration.ofSeconds(30);
    /** Each turn starts by reading up to its first item again, so it lasts this many times as long as that took. */
    private static final int TURN_PER_CATCH_UP = 20;

    private static final int MAX_FILES_NAMED = 3;
    private static final int MAX_NOTES = 50;

    private final Import current;
    private final People people;
    private final Audience audience;
    private final Environment environment;
    private long step;
    private long reportedStep;
    private @Nullable Instant deadline;

    /** {@code author} gets all entries. It is empty if each goes to the account of its own author. */
    record People(User starter, Optional<User> author) {}

    record Environment(
            ImportStore store, Translator translator, Clock clock, Instant startedAt, BooleanSupplier isStopping) {}

    ImportRun(Import current, People people, Audience audience, Environment environment) {
        this.current = current;
        this.people = people;
        this.audience = audience;
        this.environment = environment;
    }

    /** Returns the member who started the import, or the operator. */
    @Internal
    public User starter() {
        return people.starter();
    }

    /** Returns the member who gets all entries. Only a format with {@link Importer.Trait#AUTHORS} can be without one. */
    @Internal
    public Optional<User> soleAuthor() {
        return people.author();
    }

    public User author() {
        return people.author().orElseThrow();
    }

    @Internal
    public ImportOptions options() {
        return current.options();
    }

    Audience audience() {
        return audience;
    }

    /** Returns a date for an item that has none. It is no later than its author's first day, so that the item is not shown as news. */
    public Instant fallbackDate(Optional<Instant> fileTime) {
        return fileTime.filter(author().createdAt()::isAfter).orElse(author().createdAt());
    }

    public String translate(Message message) {
        return environment.translator().translate(message, current.language());
    }

    /** Imports an item, or in a preview only lists it. If that fails, the report says why, and the run goes on. */
    public void take(Candidate candidate, BooleanSupplier isImported, Consumer<ImportStep> write) {
        if (!advance()) {
            return;
        }
        failureOf(() -> {
                    if (isImported.getAsBoolean()) {
                        append(item(ImportItem.Outcome.SKIPPED, candidate.label(), List.of(IMPORTED_BEFORE)), Map.of());
                    } else if (current.isPreview()) {
                        append(
                                item(ImportItem.Outcome.PLANNED, candidate.label(), candidate.notes())
                                        .describe(candidate.noun(), candidate.limit(), candidate.draft()),
                                Map.of());
                    } else {
                        write.accept(new ImportStep(this, candidate));
                    }
                    if (reportedStep != step) {
                        throw new IllegalStateException("The importer did not say what became of its item");
                    }
                })
                .ifPresent(reason ->
                        append(item(ImportItem.Outcome.FAILED, candidate.label(), List.of(reason)), Map.of()));
    }

    /** Reports an item that is left out on purpose. */
    public void skip(String label, Message reason) {
        report(ImportItem.Outcome.SKIPPED, label, reason);
    }

    public void fail(String label, Message reason) {
        report(ImportItem.Outcome.FAILED, label, reason);
    }

    /** Runs the code that reads an item and passes it on. If the item cannot be read, the report says why, and the run goes on. */
    public void attempt(String label, Runnable read) {
        failureOf(read).ifPresent(reason -> fail(label, reason));
    }

    /** Reports the files that the importer has not marked as used, with one line for a folder that has many. */
    void reportUnused(Archive archive) {
        archive.unsafeFiles().forEach(file -> fail(file.path(), msg("Its name leads out of the zip's folder")));
        archive.files().stream()
                .filter(file -> !file.isUsed())
                .collect(groupingBy(ArchiveFile::folder, LinkedHashMap::new, Collectors.toList()))
                .forEach((folder, files) -> {
                    Message reason = msg("not something that this import takes");
                    if (files.size() > MAX_FILES_NAMED) {
                        skip(
                                translate(msg(
                                        "{count, plural, one {# file} other {# files}} in {folder}",
                                        files.size(),
                                        folder.isEmpty() ? "/" : folder)),
                                reason);
                    } else {
                        files.forEach(file -> skip(file.path(), reason));
                    }
                });
    }

    ImportItem item(ImportItem.Outcome outcome, String label, List<Message> notes) {
        List<String> lines = notes.stream().map(this::translate).distinct().toList();
        Stream<String> rest = lines.size() <= MAX_NOTES
                ? Stream.empty()
                : Stream.of(translate(msg(
                        "And {count, plural, one {# more change} other {# more changes}}", lines.size() - MAX_NOTES)));
        return new ImportItem(
                current.id(),
                step,
                outcome,
                label,
                Stream.concat(lines.stream().limit(MAX_NOTES), rest).toList(),
                environment.clock().instant());
    }

    void append(ImportItem item, Map<String, Long> counts) {
        environment.store().append(current, item, counts);
        reportedStep = step;
    }

    private void report(ImportItem.Outcome outcome, String label, Message reason) {
        if (advance()) {
            append(item(outcome, label, List.of(reason)), Map.of());
        }
    }

    /** Moves to the next item, and returns false if the report has it already. */
    private boolean advance() {
        if (++step <= current.done()) {
            return false;
        }
        Instant now = environment.clock().instant();
        if (deadline == null) {
            Duration catchUp = Duration.between(environment.startedAt(), now);
            deadline = now.plus(Collections.max(List.of(MIN_TURN, catchUp.multipliedBy(TURN_PER_CATCH_UP))));
        }
        if (now.isAfter(deadline) || environment.isStopping().getAsBoolean()) {
            throw new ImportStore.Interruption();
        }
        return true;
    }

    /** Returns the reason if the work fails because of its item. A failure of the site is thrown, so that the item is tried again. */
    private Optional<Message> failureOf(Runnable work) {
        try {
            work.run();
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError failure) {
            if (failure instanceof Refusal.Throttled || environment.isStopping().getAsBoolean()) {
                throw new ImportStore.Interruption();
            }
            if (failure instanceof Refusal refusal) {
                return Optional.of(refusal.text());
            }
            if (failure instanceof ImportStore.Interruption
                    || isTemporary(failure)
                    || SqlFailures.isDiskFault(failure)) {
                throw failure;
            }
            LOG.log(Level.WARNING, "Item %d of import %d failed".formatted(step, current.id()), failure);
            return Optional.of(msg("The site could not read it. Its log has the cause"));
        }
    }

    static boolean isTemporary(Throwable failure) {
        return SqlFailures.isOutage(failure) || SqlFailures.isWriteConflict(failure);
    }
}
