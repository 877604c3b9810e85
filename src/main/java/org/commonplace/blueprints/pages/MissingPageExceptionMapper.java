package org.commonplace.blueprints.pages;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import org.commonplace.web.kind.MissingEntryMapper;

@PagesBinding
@ApplicationScoped
public class MissingPageExceptionMapper extends MissingEntryMapper {
    public MissingPageExceptionMapper() {
        super(
                msg("Page not found"),
                msg("It may have been deleted, or may be for other readers."),
                msg("See all pages"));
    }
}
