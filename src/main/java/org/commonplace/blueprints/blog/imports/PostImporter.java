package org.commonplace.blueprints.blog.imports;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.blueprints.blog.model.PostBody;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.imports.ImportedFields;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.kind.PublishTimeResolver;
import org.commonplace.core.settings.Limits;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** Imports posts from another site. A title, tag or comment that breaks this site's limits is shortened or left out, with a note. */
@ApplicationScoped
public class PostImporter {
    private static final String UUID_URN_PREFIX = "urn:uuid:";

    @PersistenceContext
    EntityManager em;

    @Inject
    PostService posts;

    @Inject
    Entries entries;

    @Inject
    UserService users;

    @Inject
    ContentRenderer contentRenderer;

    @Inject
    CommentImporter comments;

    @Inject
    OldAddressService addresses;

    @Inject
    AuditService audit;

    @Inject
    TransactionRunner transactions;

    @Inject
    Limits limits;

    @Inject
    Clock clock;

    public enum Change {
        CREATED,
        REFRESHED,
        NONE
    }

    public record ImportResult(Entry entry, boolean edited, Change change, long comments, List<Message> notes) {}

    /** Finds an earlier import by its source name. An entry that was exported from this same site is found by its UUID. */
    public Optional<ImportResult> find(User caller, String source) {
        return transactions.call(() -> findInTransaction(caller, source));
    }

    private Optional<ImportResult> findInTransaction(User caller, String source) {
        Optional<ImportResult> imported = new Select<>(em, PostSource.class)
                .where("e.source = :source", Map.of("source", sourceHash(caller, source)))
                .first()
                .flatMap(known -> new Select<>(em, Entry.class)
                        .fetch("author")
                        .where("e.id = :id", Map.of("id", known.id()))
                        .first()
                        .filter(entry -> !entry.isInTrash())
                        .map(entry -> new ImportResult(entry, !known.isUnedited(entry), Change.NONE, 0, List.of())));
        return imported.or(() -> Texts.uuid(source.replaceFirst(".*" + UUID_URN_PREFIX, ""))
                .flatMap(uuid -> new Select<>(em, Entry.class)
                        .fetch("author")
                        .where("e.uuid = :uuid and e.deletedAt is null", Map.of("uuid", uuid))
                        .first())
                .filter(entry -> caller.isAdmin() || entry.author().id() == caller.id())
                .map(entry -> new ImportResult(entry, true, Change.NONE, 0, List.of())));
    }

    public ImportResult importPost(User caller, PostImport sent) {
        return importPost(
                caller,
                sent,
                sent.visibility()
                        .map(Audience::of)
                        .orElseGet(() -> entries.blankOutline().audience()),
                written -> {});
    }

    /** {@code onWritten} runs in the transaction that creates or changes the post, if there is one. */
    ImportResult importPost(User caller, PostImport sent, Audience audience, Consumer<ImportResult> onWritten) {
        User author = resolveAuthor(caller, sent.author());
        Optional<ImportResult> earlier = find(caller, sent.source());
        if (earlier.isPresent()
                && (earlier.get().edited()
                        || !sent.refresh().orElse(false)
                        || earlier.get().entry().author().id() != author.id())) {
            return earlier.get();
        }
        Problems problems = new Problems();
        Markdown.Rendered text = contentRenderer.renderArticle(author, sent.content(), problems);
        List<Message> notes = new ArrayList<>();
        Revision revision = revision(sent, text, problems, notes).addressedTo(audience);
        problems.refuseIfAny();
        if (earlier.isPresent()) {
            return transactions.call(() -> {
                ImportResult result = refresh(caller, sent, earlier.get(), revision, text);
                if (result.change() != Change.NONE) {
                    onWritten.accept(result);
                }
                return result;
            });
        }
        if (!caller.isAdmin()
                && (sent.comments().isPresent() || sent.oldAddresses().isPresent())) {
            notes.add(msg("Only an admin can import comments and old addresses"));
        }
        List<CommentImporter.PreparedComment> preparedComments =
                caller.isAdmin() ? comments.prepare(caller, sent.comments().orElse(List.of()), notes) : List.of();
        try {
            return transactions.call(() -> {
                Entry entry = create(caller, author, sent, revision, text);
                preparedComments.forEach(comment -> comments.add(entry, comment));
                sent.oldAddresses()
                        .filter(unused -> caller.isAdmin())
                        .orElse(List.of())
                        .forEach(address -> addresses.add(address, entry).ifPresent(notes::add));
                ImportResult result = new ImportResult(entry, false, Change.CREATED, preparedComments.size(), notes);
                onWritten.accept(result);
                return result;
            });
        } catch (RuntimeException failure) {
            // A concurrent run of the same import may have created the post first.
            return Optional.of(failure)
                    .filter(SqlFailures::isDuplicate)
                    .flatMap(duplicate -> find(caller, sent.source()))
                    .orElseThrow(() -> failure);
        }
    }

    public User resolveAuthor(User caller, String username) {
        User author = users.byLogin(username)
                .orElseThrow(() -> new Refusal.Invalid("author", msg("There is no member of that name")));
        if (!caller.isAdmin() && author.id() != caller.id()) {
            throw new Refusal.Denied(msg("Only an admin can import for someone else"));
        }
        return author;
    }

    private Entry create(User caller, User author, PostImport sent, Revision revision, Markdown.Rendered text) {
        Instant now = clock.instant();
        Instant created = sent.date().filter(now::isAfter).orElse(now).truncatedTo(ChronoUnit.MILLIS);
        Instant updated = sent.updatedAt()
                .filter(time -> time.isAfter(created) && time.isBefore(now))
                .orElse(created)
                .truncatedTo(ChronoUnit.MILLIS);
        Entry entry = entries.createImported(author, posts.kind(), revision, created, updated);
        em.persist(body(entry, sent, text));
        // A post that is in the bin can be imported again, as one that is gone can.
        Queries.update(
                em,
                "delete from PostSource s where s.source = :source and exists (select e.id from Entry e where e.id = s.id and e.deletedAt is not null)",
                Map.of("source", sourceHash(caller, sent.source())));
        em.persist(new PostSource(entry, sourceHash(caller, sent.source())));
        auditImport(caller, entry);
        return entry;
    }

    private ImportResult refresh(
            User caller, PostImport sent, ImportResult earlier, Revision revision, Markdown.Rendered text) {
        Entry entry = entries.lockOwn(
                earlier.entry().author(),
                posts.ref(earlier.entry().id(), null),
                version -> version == earlier.entry().version());
        if (em.find(PostBody.class, entry.id()).content().equals(sent.content())) {
            return earlier;
        }
        entries.reviseImported(entry, revision);
        em.merge(body(entry, sent, text));
        em.merge(new PostSource(entry, sourceHash(caller, sent.source())));
        auditImport(caller, entry);
        return new ImportResult(entry, false, Change.REFRESHED, 0, List.of());
    }

    /** Writes an audit record when an admin imports for another active member, as this is the only way to write in someone else's name. */
    private void auditImport(User caller, Entry entry) {
        if (!caller.isOperator()
                && caller.id() != entry.author().id()
                && !entry.author().isDormant()) {
            audit.record(
                    caller,
                    "entry.imported",
                    "post %d by %s".formatted(entry.id(), entry.author().username()));
        }
    }

    private Revision revision(PostImport sent, Markdown.Rendered text, Problems problems, List<Message> notes) {
        String title = ImportedFields.title(sent.title(), text.opening(), limits, notes::add);
        Instant date = PublishTimeResolver.resolve(
                null, sent.date().orElseGet(clock::instant), null, clock.instant(), problems);
        Revision revision = Revision.of(
                title,
                text,
                ImportedFields.tags(sent.tags().orElse(List.of()), notes::add),
                Visibility.PRIVATE,
                sent.draft().orElse(false) ? null : date);
        return sent.summary()
                .map(Texts::oneLine)
                .filter(summary -> !summary.isEmpty())
                .map(summary -> noteIfCut(summary, text, notes))
                .map(revision::summedUpAs)
                .orElse(revision);
    }

    private static String noteIfCut(String summary, Markdown.Rendered text, List<Message> notes) {
        if (!Texts.excerpt(summary, Entry.SUMMARY_LENGTH).equals(summary)
                && !Texts.oneLine(text.text()).contains(summary)) {
            notes.add(msg("Its summary was cut to {limit} characters", Entry.SUMMARY_LENGTH));
        }
        return summary;
    }

    /** Each member has a separate namespace for source names, so that nobody can block an admin's import or detect another member's. */
    private static String sourceHash(User caller, String source) {
        return Secrets.hash((caller.isAdmin() ? "" : caller.id()) + " " + source);
    }

    private static PostBody body(Entry entry, PostImport sent, Markdown.Rendered text) {
        PostBody body = new PostBody();
        body.fill(new MarkdownEntry(entry, sent.content(), text.html()));
        return body;
    }
}
