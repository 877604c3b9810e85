package org.commonplace.web.file;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Models;
import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.Upload;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.web.CurrentUser;

/** Stores the files of a form that has {@code web/uploads.jte}. Its route must be marked {@code @AcceptsMedia}. */
@ExtensionApi
@ApplicationScoped
public class FormFiles {
    @Inject
    PendingMediaService pending;

    @Inject
    Pictures pictures;

    @Inject
    CurrentUser current;

    @Inject
    Models models;

    /**
     * Returns the Markdown with the files at its end. They also go into the models as {@code added}, so that a form that is refused keeps them.
     * The last three arguments are the form's fields of the same names.
     */
    public String appendTo(String markdown, String media, List<Upload> file, List<Upload> attachment) {
        PendingMediaService.Collected files =
                pending.collect(current.user(), media, file, attachment, MediaCategory.ALL);
        models.put("added", files.media());
        files.rejected().refuseIfAny();
        return pictures.appendTo(markdown, files.media());
    }
}
