package org.commonplace.blueprints.timeline;

import java.util.List;
import org.commonplace.core.media.Upload;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

/**
 * The fields of a note, as typed.
 *
 * @param next the page to return to
 * @param media the UUIDs of the files that the form's script has uploaded
 */
public record NoteForm(
        String content,
        AudienceForm audience,
        String version,
        String next,
        String media,
        List<Upload> file,
        List<Upload> attachment)
        implements Form {
    public static NoteForm of(String content, AudienceForm audience, String version, String next) {
        return new NoteForm(content, audience, version, next, "", List.of(), List.of());
    }
}
