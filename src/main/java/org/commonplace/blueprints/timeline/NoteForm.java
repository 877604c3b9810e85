package org.commonplace.blueprints.timeline;

import java.util.Optional;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;

/**
 * Holds a note's form fields as the user typed them.
 *
 * @param version the version that the editor opened, or empty for a new note
 */
public record NoteForm(String content, String visibility, String version) implements Form {
    static final NoteForm BLANK = new NoteForm("", ExternalNames.of(Visibility.PUBLIC), "");

    static NoteForm of(Note note) {
        return new NoteForm(note.content(), ExternalNames.of(note.entry().visibility()), "").basedOn(note.entry());
    }

    NoteForm basedOn(Entry entry) {
        return new NoteForm(content, visibility, String.valueOf(entry.version()));
    }

    NoteService.NoteChange toChange() {
        return new NoteService.NoteChange(Optional.of(content), Optional.empty(), Visibility.typed(visibility));
    }
}
