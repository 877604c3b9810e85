package org.commonplace.blueprints.timeline;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@TimelineBinding
@ApplicationScoped
public class MissingNoteExceptionMapper extends MissingEntryMapper {
    public MissingNoteExceptionMapper() {
        super(
                msg("Note not found"),
                msg("It may have been deleted, or may be for other readers."),
                msg("Go to the timeline"));
    }
}
