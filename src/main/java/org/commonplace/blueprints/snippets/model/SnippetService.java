package org.commonplace.blueprints.snippets.model;

import static java.util.stream.Collectors.joining;
import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.blueprints.snippets.file.SnippetFileValidator;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.content.RenderedKind;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Outline;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.kind.AbstractKindService;
import org.commonplace.core.kind.KindService;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Validates and saves snippets for the editor and the API. Files are validated before any lock is taken. */
@ApplicationScoped
public class SnippetService extends AbstractKindService<Snippet, SnippetBody, SnippetChange>
        implements KindService.Creator<Snippet, SnippetChange>, RenderedKind {
    private static final int MAX_INDEXED_CHARACTERS = 1_000_000;
    private static final Instant LATEST_EXPIRY = Instant.parse("9999-12-31T00:00:00Z");

    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    Changes changes;

    public SnippetService() {
        super(mark("snippet"), SnippetBody.class, SnippetBody::new);
    }

    @Override
    protected Snippet join(Viewer viewer, Entry entry, SnippetBody body) {
        return snippetQueries.atRevision(viewer, entry, body, body.revision());
    }

    @Override
    public Stream<Snippet> all(Viewer viewer, List<Entry> page) {
        return snippetQueries.all(viewer, page);
    }

    @Override
    public Snippet create(User author, SnippetChange change) {
        return create(author, change.toEdit(List.of(), limits));
    }

    @Override
    public Snippet update(User author, EntryRef ref, LongPredicate basedOn, SnippetChange change) {
        return update(author, ref, basedOn, change.toEdit(readOwn(author, ref).files(), limits));
    }

    public Snippet create(User author, SnippetEdit edit) {
        return create(author, entries.blankOutline(), edit, null);
    }

    /** The copy has no expiry and none of the history. */
    public Snippet fork(User author, EntryRef ref) {
        Snippet source = read(Viewer.of(author), ref);

        return create(
                author,
                Outline.of(source.entry()).forCopy(),
                new SnippetEdit(
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(source.files().stream()
                                .map(SnippetFile::toSubmittedFile)
                                .toList())),
                ref);
    }

    /** Only a change to the files creates a revision. Widening the audience does not reveal earlier revisions. */
    public Snippet update(User author, EntryRef ref, LongPredicate basedOn, SnippetEdit edit) {
        Problems problems = new Problems();
        Optional<List<SnippetFile>> sent =
                edit.files().map(submittedFiles -> SnippetFileValidator.validate(submittedFiles, limits, problems));
        return transactions.call(() -> {
            Entry entry = entries.lockOwn(author, ref, basedOn);
            SnippetBody body = em.find(SnippetBody.class, entry.id());
            List<StoredFile> stored = snippetQueries.reserveAndLoadFiles(entry, body.revision());
            Snippet before = body.toSnippet(
                    Viewer.of(author), entry, body.revision(), SnippetQueryService.toSnippetFiles(stored));
            List<SnippetFile> files = sent.orElse(before.files());
            Audience audience = entry.audience();
            entries.revise(entry, validatedRevision(Outline.of(entry), edit, files, Optional.of(before), problems));
            Snippet after = before;
            if (!files.equals(before.files())) {
                int next = before.revision() + 1;
                after = store(new Snippet(entry, next, 1, next, before.forkedFrom(), files), stored);
                body.updateFrom(after);
            }
            if (!audience.includes(entry.audience())) {
                body.hideEarlierRevisions();
            }
            return after;
        });
    }

    /** Deletes all revisions but the latest, so that a secret that the author has removed does not stay in the history. */
    public void deleteHistory(User author, EntryRef ref) {
        transactions.run(() -> {
            long id = entries.lockOwn(author, ref, version -> true).id();
            changes.invalidate(Changes.Reach.PAGES);
            Queries.update(
                    em,
                    "delete from StoredFile f where f.snippetId = :id and f.revision < :latest",
                    Map.of("id", id, "latest", em.find(SnippetBody.class, id).revision()));
            Queries.update(
                    em,
                    "delete from StoredText t where t.snippetId = :id and not exists (select f.id from StoredFile f where f.text.id = t.id)",
                    Map.of("id", id));
        });
    }

    @Override
    public void renderAgain(Entry locked) {
        for (long id : new Select<>(em, StoredText.class)
                .where("e.snippetId = :id and e.html <> ''", Map.of("id", locked.id()))
                .values("id", Long.class)) {
            em.find(StoredText.class, id).renderAgain();
            Batches.detachAll(em);
        }
    }

    private Snippet create(User author, Outline start, SnippetEdit edit, @Nullable EntryRef source) {
        Problems problems = new Problems();
        List<SnippetFile> files = SnippetFileValidator.validate(edit.files().orElse(List.of()), limits, problems);
        Revision revision = validatedRevision(start, edit, files, Optional.empty(), problems);
        return transactions.call(() -> {
            Snippet snippet = insert(
                    author,
                    revision,
                    entry -> new Snippet(
                            entry,
                            1,
                            1,
                            1,
                            source == null
                                    ? null
                                    : entries.findAndLock(Viewer.of(author), source)
                                            .id(),
                            files));
            return store(snippet, List.of());
        });
    }

    private Snippet store(Snippet snippet, List<StoredFile> before) {
        for (SnippetFile file : snippet.files()) {
            StoredText text = before.stream()
                    .map(StoredFile::text)
                    .filter(kept -> kept.hasSameContent(file))
                    .findFirst()
                    .orElseGet(() -> new StoredText(snippet.entry().id(), file));
            em.persist(text);
            em.persist(new StoredFile(snippet, file, text));
        }
        return snippet;
    }

    /** A snippet without a title uses the name of its first file, and the title changes when that name does. */
    private Revision validatedRevision(
            Outline start, SnippetEdit edit, List<SnippetFile> files, Optional<Snippet> before, Problems problems) {
        Optional<Entry> entry = before.map(Snippet::entry);
        Outline outline = start.with(edit, limits, problems);
        Instant expiry = expiry(edit, entry.map(Entry::expiresAt), problems);
        problems.refuseIfAny();
        boolean untitled = outline.title().isEmpty()
                || before.filter(old -> old.files().get(0).name().equals(outline.title()))
                        .isPresent();
        String names = files.stream().map(SnippetFile::name).collect(joining(", "));
        String text = files.stream().map(file -> file.text().displayText()).collect(joining("\n", names + "\n", ""));
        return new Outline(untitled ? files.get(0).name() : outline.title(), outline.tags(), outline.audience())
                .revision(
                        names,
                        Texts.excerpt(text, MAX_INDEXED_CHARACTERS),
                        entry.map(Entry::date).orElseGet(clock::instant))
                .expiring(expiry);
    }

    private @Nullable Instant expiry(SnippetEdit edit, Optional<Instant> current, Problems problems) {
        Optional<Instant> time = edit.expiresAt().orElse(current).map(asked -> asked.truncatedTo(ChronoUnit.MILLIS));
        problems.check(
                time.equals(current)
                        || time.stream()
                                .allMatch(asked -> asked.isAfter(clock.instant()) && asked.isBefore(LATEST_EXPIRY)),
                "expires_at",
                msg("expires_at must be a time in the future, before the year 9999"));
        return time.orElse(null);
    }
}
