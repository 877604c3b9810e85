package org.commonplace.web.kind;

import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.kit.Links;
import org.commonplace.web.Failure;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.page.ErrorPageRenderer;

/** Shows a blueprint's own page for an entry that is missing. It is the same for a hidden entry, so that it reveals nothing. */
@ExtensionApi
public abstract class MissingEntryMapper implements ExceptionMapper<Refusal.Missing> {
    @Inject
    RequestLanguage language;

    @Inject
    ErrorPageRenderer errorPage;

    @Inject
    Links links;

    private final Message heading;
    private final Message reasons;
    private final Message indexLabel;

    protected MissingEntryMapper(Message heading, Message reasons, Message indexLabel) {
        this.heading = heading;
        this.reasons = reasons;
        this.indexLabel = indexLabel;
    }

    @Override
    public Response toResponse(Refusal.Missing missing) {
        ErrorPageRenderer.Advice advice = new ErrorPageRenderer.Advice(
                language.translate(reasons), language.translate(indexLabel), links.to(".index"));
        return errorPage.render(
                Failure.of(missing, language::translate),
                Map.of("heading", language.translate(heading), "advice", advice));
    }
}
