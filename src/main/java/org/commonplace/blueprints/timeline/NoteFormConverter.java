package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Models;
import java.util.Optional;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.file.Pictures;

/** Turns a note's form into a change, with its files at the end of its text. */
@ApplicationScoped
public class NoteFormConverter {
    @Inject
    PendingMediaService pending;

    @Inject
    Pictures pictures;

    @Inject
    CurrentUser current;

    @Inject
    Models models;

    /** The stored files go into the models as {@code added}, so that a form that is refused keeps them. */
    NoteService.NoteChange toChange(NoteForm form) {
        PendingMediaService.Collected files =
                pending.collect(current.user(), form.media(), form.file(), form.attachment(), MediaCategory.ALL);
        models.put("added", files.media());
        files.rejected().refuseIfAny();
        return new NoteService.NoteChange(
                Optional.of(pictures.appendTo(form.content(), files.media())),
                Optional.empty(),
                form.audience().toVisibility(),
                form.audience().toGroupIds());
    }
}
