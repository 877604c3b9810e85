package org.commonplace.blueprints.snippets.model;

import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.groupingBy;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.blueprints.snippets.file.FileDiff;
import org.commonplace.blueprints.snippets.file.SnippetFile;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Loads the snippets that a viewer may see, with their files and history. */
@ApplicationScoped
public class SnippetQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Details details;

    @Inject
    OpenFileLimiter openFileLimiter;

    public record Saved(int number, Instant createdAt) {}

    /** A null revision means the latest one. */
    public Snippet read(Viewer viewer, EntryRef ref, @Nullable Integer revision) {
        return details.current(
                () -> entries.find(viewer, ref),
                SnippetBody.class,
                (entry, body) -> atRevision(viewer, entry, body, requireNonNullElse(revision, body.revision())));
    }

    /** Large snippets are loaded one at a time, as the stream is consumed. */
    Stream<Snippet> all(Viewer viewer, List<Entry> page) {
        Map<Long, SnippetBody> bodies = details.of(page, SnippetBody.class);
        List<Long> small = bodies.entrySet().stream()
                .filter(body -> body.getValue().bytes() <= OpenFileLimiter.SMALL_SNIPPET_BYTES)
                .map(Map.Entry::getKey)
                .toList();
        Map<Long, List<StoredFile>> loaded = files()
                .where(
                        "e.snippetId in :ids and e.revision = (select b.revision from SnippetBody b where b.id = e.snippetId)",
                        Map.of("ids", small))
                .all()
                .stream()
                .collect(groupingBy(StoredFile::snippetId));
        return details.all(viewer, page, bodies, SnippetBody.class, (entry, body) -> {
            List<StoredFile> files = loaded.get(entry.id());
            return files != null && files.get(0).revision() == body.revision()
                    ? body.toSnippet(viewer, entry, body.revision(), toSnippetFiles(files))
                    : atRevision(viewer, entry, body, body.revision());
        });
    }

    /** Returns the revisions that the viewer may see, newest first. */
    public List<Saved> history(Snippet snippet) {
        return em
                .createQuery(
                        "select distinct f.revision, f.savedAt from StoredFile f where f.snippetId = :id and f.revision between :earliest and :latest order by f.revision desc",
                        Tuple.class)
                .setParameter("id", snippet.entry().id())
                .setParameter("earliest", snippet.earliest())
                .setParameter("latest", snippet.latest())
                .getResultList()
                .stream()
                .map(row -> new Saved(row.get(0, Integer.class), row.get(1, Instant.class)))
                .toList();
    }

    /** Returns the changes in this revision. In the first revision that the viewer may see, every file is shown as new. */
    public List<FileDiff> changes(Snippet snippet) {
        List<StoredFile> before = snippet.revision() > snippet.earliest()
                ? reserveAndLoadFiles(snippet.entry(), snippet.revision() - 1)
                : List.of();
        return FileDiff.between(toSnippetFiles(before), snippet.files());
    }

    List<StoredFile> reserveAndLoadFiles(Entry entry, int revision) {
        Select<StoredFile> files = files().where(
                        "e.snippetId = :id and e.revision = :revision", Map.of("id", entry.id(), "revision", revision));
        openFileLimiter.reserve(files.values("bytes", Integer.class).stream()
                .mapToLong(bytes -> bytes)
                .sum());
        return files.all();
    }

    /** Rejects a revision that is newer than the one whose visibility was checked, because it may be private. */
    Snippet atRevision(Viewer viewer, Entry entry, SnippetBody body, int revision) {
        List<StoredFile> files = revision > body.revision() || revision < body.earliestFor(viewer, entry)
                ? List.of()
                : reserveAndLoadFiles(entry, revision);
        if (files.isEmpty()) {
            throw new Refusal.Missing();
        }
        return body.toSnippet(viewer, entry, revision, toSnippetFiles(files));
    }

    private Select<StoredFile> files() {
        return new Select<>(em, StoredFile.class).fetch("text");
    }

    static List<SnippetFile> toSnippetFiles(List<StoredFile> files) {
        return files.stream().map(StoredFile::file).toList();
    }
}
