package org.commonplace.blueprints.timeline;

import java.util.Optional;
import org.commonplace.core.entry.Visibility;
import org.commonplace.web.page.Form;

public record NoteForm(String content, String visibility, String version) implements Form {
    NoteService.NoteChange toChange() {
        return new NoteService.NoteChange(Optional.of(content), Optional.empty(), Visibility.typed(visibility));
    }
}
