package org.commonplace.blueprints.snippets;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@SnippetsBinding
@ApplicationScoped
public class MissingSnippetExceptionMapper extends MissingEntryMapper {
    public MissingSnippetExceptionMapper() {
        super(
                msg("Snippet not found"),
                msg(
                        "It may have expired or been deleted, or may be for other readers. An earlier revision or a file may also be gone."),
                msg("See all snippets"));
    }
}
