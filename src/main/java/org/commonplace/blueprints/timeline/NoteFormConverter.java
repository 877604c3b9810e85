package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.web.file.FormFiles;

/** Turns a note's form into a change, with its files at the end of its text. */
@ApplicationScoped
public class NoteFormConverter {
    @Inject
    FormFiles files;

    NoteService.NoteChange toChange(NoteForm form) {
        return new NoteService.NoteChange(
                Optional.of(files.appendTo(form.content(), form.media(), form.file(), form.attachment())),
                Optional.empty(),
                form.audience().toVisibility(),
                form.audience().toGroupIds());
    }
}
