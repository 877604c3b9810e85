package org.commonplace.blueprints.snippets;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@SnippetsBinding
@ApplicationScoped
public class MissingSnippetExceptionMapper extends MissingEntryMapper {
    public MissingSnippetExceptionMapper() {
        super(
                "Snippet not found",
                "It may have expired or been deleted, or may be for other readers. An earlier revision or a file may also be gone.",
                "See all snippets");
    }
}
