package org.commonplace.core.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonplace.core.Disk;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.text.ByteSizeFormatter;
import org.commonplace.core.text.Texts;
import org.commonplace.core.upload.ResumableUploadService;

/** Starts, confirms, undoes and discards imports, for both the pages and the API. {@link ImportJob} does the work. */
@ApplicationScoped
@Transactional
public class ImportService {
    private static final int MAX_UNFINISHED = 10;

    @PersistenceContext
    EntityManager em;

    @Inject
    ImportStore store;

    @Inject
    ImportQueryService queries;

    @Inject
    ImportFolder folder;

    @Inject
    ResumableUploadService uploads;

    @Inject
    UserService users;

    @Inject
    GroupQueryService groups;

    @Inject
    AuditService audit;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    /**
     * What a new import is made from.
     *
     * @param uploads the UUIDs of finished uploads in parts
     * @param author the user name of the member who gets the entries, if that is not the caller
     * @param confirmed whether to go on after the preview without waiting
     */
    public record Request(
            List<String> uploads,
            List<Upload> files,
            List<String> formats,
            Optional<String> author,
            ImportOptions options,
            boolean confirmed,
            Locale language) {}

    public Import create(User caller, Request request) {
        List<ResumableUploadService.Progress> parts = request.uploads().stream()
                .distinct()
                .map(uuid -> uploads.requireFinished(caller, uuid))
                .toList();
        List<String> names = Stream.concat(
                        parts.stream().map(ResumableUploadService.Progress::name),
                        request.files().stream().map(Upload::name))
                .map(name ->
                        Texts.looksEmpty(name) ? "export" : Texts.excerpt(Texts.oneLine(Texts.printable(name)), 255))
                .toList();
        checkLimits(
                caller,
                names.size(),
                parts.stream().mapToLong(ResumableUploadService.Progress::size).sum());
        Import created = new Import(caller, names, request.formats(), request.language(), clock.instant());
        choose(caller, created, request.options(), resolveAuthor(caller, request));
        if (request.confirmed()) {
            created.confirm();
            audit(caller, created);
        }
        em.persist(created);
        int index = 0;
        for (ResumableUploadService.Progress part : parts) {
            uploads.moveTo(caller, part.uuid(), folder.newFile(created, index++));
        }
        for (Upload file : request.files()) {
            Path target = folder.newFile(created, index++);
            Disk.call(() -> Files.move(file.file(), target));
        }
        store.scheduleIfActive(created.id());
        return created;
    }

    /** Confirms the preview, or continues an import that is paused. The function changes the options, unless the import has begun. */
    public Import start(User caller, long id, UnaryOperator<ImportOptions> change) {
        Import locked = lock(caller, id);
        if (!caller.isOperator() && !locked.starterId().equals(Optional.of(caller.id()))) {
            throw new Refusal.Denied(msg("Only whoever uploaded the export can start its import"));
        }
        if (locked.state() == ImportState.PAUSED) {
            locked.resume();
        } else if (locked.state() == ImportState.READY) {
            ImportOptions options = change.apply(locked.options());
            choose(
                    caller,
                    locked,
                    options,
                    options.keepAuthors()
                            ? Optional.empty()
                            : locked.authorId().flatMap(users::byId).or(() -> Optional.of(memberFor(caller))));
            locked.confirm();
            audit(caller, locked);
        } else {
            throw new Refusal.Conflict(msg("This import is not waiting to be started"));
        }
        store.scheduleIfActive(id);
        return locked;
    }

    /** An import that is still running stops. */
    public Import undo(User caller, long id) {
        Import locked = lock(caller, id);
        if (!locked.canBeUndone()) {
            throw new Refusal.Conflict(msg("This import has nothing to undo"));
        }
        if (!caller.isAdmin() && !locked.authorId().equals(Optional.of(caller.id()))) {
            throw new Refusal.Denied(msg("Only an admin can undo an import for other people"));
        }
        locked.enter(ImportState.UNDOING, "");
        if (!locked.authorId().equals(Optional.of(caller.id()))) {
            audit.record(caller, "import.undone", "import " + id);
        }
        store.scheduleIfActive(id);
        folder.delete(locked);
        return locked;
    }

    /** Deletes the import's files and its report. Its entries stay. */
    public void discard(User caller, long id) {
        Import locked = lock(caller, id);
        if (locked.state() == ImportState.RUNNING || locked.state() == ImportState.UNDOING) {
            throw new Refusal.Conflict(msg("This import is still running"));
        }
        em.remove(locked);
        folder.delete(locked);
    }

    private Import lock(User caller, long id) {
        store.lock(id);
        return queries.find(caller, id);
    }

    private void checkLimits(User caller, int files, long bytes) {
        if (files == 0) {
            throw new Refusal.Invalid("file", msg("Choose a file"));
        }
        if (bytes > limits.importBytes()) {
            throw new Refusal.TooLarge(
                    "file",
                    msg("An import cannot be larger than {size}", ByteSizeFormatter.message(limits.importBytes())));
        }
        List<ImportState> unfinished =
                Stream.of(ImportState.values()).filter(ImportState::needsFiles).toList();
        if (!caller.isOperator()
                && queries.visibleTo(caller)
                                .where("e.state in :states", Map.of("states", unfinished))
                                .count()
                        >= MAX_UNFINISHED) {
            throw new Refusal.Conflict(msg(
                    "You cannot have more than {limit} unfinished imports. Start or discard one first",
                    MAX_UNFINISHED));
        }
    }

    private Optional<User> resolveAuthor(User caller, Request request) {
        if (request.author().isEmpty()) {
            return request.options().keepAuthors() ? Optional.empty() : Optional.of(memberFor(caller));
        }
        return request.author().map(name -> member(name, "author"));
    }

    private User memberFor(User caller) {
        return caller.isOperator()
                ? users.firstAdmin()
                        .orElseThrow(() -> new Refusal.Conflict(
                                msg("This site has no admin to act as. Create one, or name a member")))
                : caller;
    }

    private User member(String name, String field) {
        return users.byLogin(name)
                .filter(user -> !user.isDisabled())
                .orElseThrow(() -> new Refusal.Invalid(field, msg("There is no member of that name")));
    }

    private void choose(User caller, Import target, ImportOptions options, Optional<User> author) {
        if (!caller.isAdmin()
                && author.filter(member -> member.id() == caller.id()).isEmpty()) {
            throw new Refusal.Denied(msg("Only an admin can import for someone else"));
        }
        List<Long> groupIds = options.audience().map(Audience::groupIds).orElse(List.of());
        new Problems()
                .check(
                        groupIds.stream()
                                .allMatch(id -> author.filter(member -> groups.isMember(member, id))
                                        .isPresent()),
                        "group_ids",
                        msg("An import for groups needs one author, who is in those groups"))
                .check(
                        options.siteUrl().matches("|(?i)https?://\\S{1,500}"),
                        "site_url",
                        msg("The address must start with http:// or https://"))
                .refuseIfAny();
        Map<String, String> named = new HashMap<>();
        options.authors()
                .forEach((login, name) ->
                        named.put(login, member(name, "authors").username()));
        target.choose(
                new ImportOptions(
                        options.audience(),
                        options.fetchMedia(),
                        options.siteUrl().replaceFirst("/+$", ""),
                        author.isEmpty(),
                        named),
                author.map(users::lockShared));
    }

    /** An import is the only way in which an admin writes in another member's name. */
    private void audit(User caller, Import confirmed) {
        if (!caller.isOperator() && !confirmed.authorId().equals(Optional.of(caller.id()))) {
            audit.record(
                    caller,
                    "import.started",
                    confirmed
                            .authorId()
                            .flatMap(users::byId)
                            .map(User::username)
                            .orElse("several authors"));
        }
    }
}
