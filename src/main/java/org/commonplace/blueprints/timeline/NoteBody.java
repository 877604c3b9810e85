package org.commonplace.blueprints.timeline;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import org.commonplace.core.entry.Entry;

/** Stores the content of a note. The row has the same id as the note's entry. */
@Entity
@Table(name = "notes")
public class NoteBody {
    @Id
    private long id;

    private String content;
    private String contentHtml;

    protected NoteBody() {}

    NoteBody(Note note) {
        id = note.entry().id();
        content = note.content();
        contentHtml = note.html();
    }

    static Note join(Entry entry, NoteBody body) {
        return new Note(entry, body.content, body.contentHtml);
    }

    String html() {
        return contentHtml;
    }
}
