package org.commonplace.blueprints.blog;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@BlogBinding
@ApplicationScoped
public class MissingPostExceptionMapper extends MissingEntryMapper {
    public MissingPostExceptionMapper() {
        super(
                msg("Post not found"),
                msg("It may have been deleted, may not be published yet, or may be for other readers."),
                msg("See all posts"));
    }
}
