package org.commonplace.blueprints.events;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@EventsBinding
@ApplicationScoped
public class MissingEventExceptionMapper extends MissingEntryMapper {
    public MissingEventExceptionMapper() {
        super(
                msg("Event not found"),
                msg("It may have been deleted, or may be for other readers."),
                msg("Go to the events"));
    }
}
