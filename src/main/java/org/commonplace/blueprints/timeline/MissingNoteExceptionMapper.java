package org.commonplace.blueprints.timeline;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@TimelineBinding
@ApplicationScoped
public class MissingNoteExceptionMapper extends MissingEntryMapper {
    public MissingNoteExceptionMapper() {
        super("Note not found", "It may have been deleted, or may be for other readers.", "Go to the timeline");
    }
}
