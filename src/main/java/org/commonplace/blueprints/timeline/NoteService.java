package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.content.ContentRenderer;
import org.commonplace.core.entry.Details;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryRef;
import org.commonplace.core.entry.Revision;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.TagNames;
import org.commonplace.web.json.JsonInput;

/** Reads, creates and updates notes, for both the pages and the API. */
@ApplicationScoped
public class NoteService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Entries entries;

    @Inject
    Details details;

    @Inject
    ContentRenderer contentRenderer;

    @Inject
    TransactionRunner transactions;

    @Inject
    Clock clock;

    /** Holds the fields that an author sets. Fields that are absent keep their current values. */
    public record NoteChange(Optional<String> content, Optional<List<String>> tags, Optional<Visibility> visibility)
            implements JsonInput {}

    public Note read(Viewer viewer, EntryRef ref) {
        return details.current(() -> entries.find(viewer, ref), NoteBody.class, NoteBody::join);
    }

    public Note readOwn(User author, EntryRef ref) {
        return details.current(() -> entries.findOwn(author, ref), NoteBody.class, NoteBody::join);
    }

    /** Loads the notes for a page of entries. A note that has changed meanwhile is read again, and skipped if it is no longer visible. */
    public Stream<Note> all(Viewer viewer, List<Entry> page) {
        return details.all(viewer, page, details.of(page, NoteBody.class), NoteBody.class, NoteBody::join);
    }

    public Note create(User author, NoteChange change) {
        Problems problems = new Problems();
        String content = change.content().orElse("");
        Markdown.Rendered text = contentRenderer.renderNote(author, content, problems);
        List<String> explicitTags = TagNames.validate(change.tags().orElse(List.of()), problems);
        problems.refuseIfAny();
        Visibility visibility = change.visibility().orElse(Visibility.PUBLIC);
        return transactions.call(() -> {
            Entry entry =
                    entries.create(author, Note.KIND, Revision.of("", text, explicitTags, visibility, clock.instant()));
            Note note = new Note(entry, content, text.html());
            em.persist(new NoteBody(note));
            return note;
        });
    }

    public Note update(User author, EntryRef ref, LongPredicate basedOn, NoteChange change) {
        entries.findOwn(author, ref);
        Problems problems = new Problems();
        Optional<Markdown.Rendered> rendered =
                change.content().map(content -> contentRenderer.renderNote(author, content, problems));
        Optional<List<String>> explicitTags = change.tags().map(tags -> TagNames.validate(tags, problems));
        problems.refuseIfAny();
        return transactions.call(() -> {
            Entry entry = entries.lockOwn(author, ref, basedOn);
            Note before = NoteBody.join(entry, em.find(NoteBody.class, entry.id()));
            Markdown.Rendered stored = Markdown.stored(before.html());
            Markdown.Rendered text = rendered.orElse(stored);
            entries.revise(
                    entry,
                    Revision.of(
                            "",
                            text,
                            explicitTags.orElseGet(() -> stored.listedAmong(entry.tags())),
                            change.visibility().orElse(entry.visibility()),
                            entry.publishedAt()));
            Note note = new Note(entry, change.content().orElse(before.content()), text.html());
            em.merge(new NoteBody(note));
            return note;
        });
    }
}
