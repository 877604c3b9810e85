package org.commonplace.blueprints.timeline;

import java.util.Optional;
import org.commonplace.web.audience.AudienceForm;
import org.commonplace.web.page.Form;

public record NoteForm(String content, AudienceForm audience, String version) implements Form {
    NoteService.NoteChange toChange() {
        return new NoteService.NoteChange(
                Optional.of(content), Optional.empty(), audience.toVisibility(), audience.toGroupIds());
    }
}
