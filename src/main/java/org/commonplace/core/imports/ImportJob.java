package org.commonplace.core.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.i18n.Translator;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.JobLane;
import org.commonplace.core.job.JobWorker;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Texts;

/** Makes an import's preview, runs it or undoes it. It works in turns, so that a large import does not hold up the others. */
@ApplicationScoped
public class ImportJob implements JobHandler {
    private static final Logger LOG = Logger.getLogger(ImportJob.class.getName());

    @Inject
    ImportStore store;

    @Inject
    ImportFolder folder;

    @Inject
    ImportUndoService undo;

    @Inject
    ImportQueryService queries;

    @Inject
    ActiveImporters importers;

    @Inject
    UserService users;

    @Inject
    Translator translator;

    @Inject
    TransactionRunner transactions;

    @Inject
    DiskSpaceGuard diskSpace;

    @Inject
    JobWorker worker;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return ImportStore.JOB_TYPE;
    }

    @Override
    public JobLane lane() {
        return JobLane.LONG;
    }

    @Override
    public void run(String subject) {
        long id = Long.parseLong(subject);
        try {
            store.find(id).filter(found -> found.state().isActive()).ifPresent(this::work);
        } catch (ImportStore.Interruption endOfTurn) {
            LOG.fine(() -> "Import " + id + " continues in another turn");
        }
        store.scheduleIfActive(id);
    }

    private void work(Import current) {
        if (current.state() == ImportState.UNDOING) {
            undo.undoSome(current);
            return;
        }
        try {
            read(current);
            change(current, Import::completePass);
        } catch (Refusal refusal) {
            stop(current, ImportState.FAILED, refusal.text());
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
            if (SqlFailures.isDiskFault(diskSpace.translateFailure(failure))) {
                LOG.warning("Import %d is paused: %s".formatted(current.id(), failure.getMessage()));
                stop(
                        current,
                        ImportState.PAUSED,
                        msg("The server's disk is full. Nothing is lost: continue when there is room again"));
            } else if (failure instanceof ImportStore.Interruption
                    || ImportRun.isTemporary(failure)
                    || worker.isStopping()) {
                throw failure;
            } else {
                LOG.log(Level.WARNING, "Import " + current.id() + " failed", failure);
                stop(current, ImportState.FAILED, msg("The site could not read it. Its log has the cause"));
            }
        }
    }

    private void read(Import current) {
        ImportRun.Environment environment =
                new ImportRun.Environment(store, translator, clock, clock.instant(), worker::isStopping);
        Archive archive = folder.open(current);
        Importer importer = current.format().isEmpty()
                ? FormatRecogniser.recognise(archive, importers.all(), current.expectedFormats())
                : importers
                        .named(current.format())
                        .orElseThrow(() ->
                                new Refusal.Conflict(msg("The feature that this import is for has been switched off")));
        Import recognised = store.change(current, locked -> locked.setFormat(importer.name()));
        ImportRun run = transactions.call(() ->
                new ImportRun(recognised, people(recognised, importer), queries.audience(recognised), environment));
        importer.read(archive, run);
        run.reportUnused(archive);
    }

    /** Rights are checked in each turn, because the member may have been disabled, or may no longer be an admin. */
    private ImportRun.People people(Import current, Importer importer) {
        User starter = current.starterId().map(this::activeMember).orElseGet(User::operator);
        Optional<User> author = current.authorId().map(this::activeMember);
        if (!starter.isAdmin() && !current.authorId().equals(current.starterId())) {
            throw new Refusal.Denied(msg("Only an admin can import for someone else"));
        }
        if (author.isEmpty() && !importer.traits().contains(Importer.Trait.AUTHORS)) {
            throw new Refusal.Invalid(
                    "keep_authors", msg("An export from {product} has no authors to keep", importer.product()));
        }
        return new ImportRun.People(starter, author);
    }

    private User activeMember(long id) {
        return users.byId(id)
                .filter(member -> !member.isDisabled())
                .orElseThrow(() -> new Refusal.Denied(msg("The account that this import is for has been disabled")));
    }

    private void stop(Import current, ImportState state, Message reason) {
        change(
                current,
                locked -> locked.enter(state, Texts.printable(translator.translate(reason, current.language()))));
    }

    /** The files are deleted as soon as they are not needed, because an export can hold password hashes and private messages. */
    private void change(Import current, Consumer<Import> change) {
        if (!store.change(current, change).state().needsFiles()) {
            folder.delete(current);
        }
    }
}
