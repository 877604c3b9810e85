package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@BlogBinding
@ApplicationScoped
public class MissingPostExceptionMapper extends MissingEntryMapper {
    public MissingPostExceptionMapper() {
        super(
                "Post not found",
                "It may have been deleted, may not be published yet, or may be for other readers.",
                "See all posts");
    }
}
