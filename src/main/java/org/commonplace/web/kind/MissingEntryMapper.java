package org.commonplace.web.kind;

import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.kit.Links;
import org.commonplace.web.Failure;
import org.commonplace.web.page.ErrorPageRenderer;

/** Shows a blueprint's own page for an entry that is missing. It is the same for a hidden entry, so that it reveals nothing. */
public abstract class MissingEntryMapper implements ExceptionMapper<Refusal.Missing> {
    @Inject
    ErrorPageRenderer errorPage;

    @Inject
    Links links;

    private final String heading;
    private final String reasons;
    private final String indexLabel;

    protected MissingEntryMapper(String heading, String reasons, String indexLabel) {
        this.heading = heading;
        this.reasons = reasons;
        this.indexLabel = indexLabel;
    }

    @Override
    public Response toResponse(Refusal.Missing missing) {
        ErrorPageRenderer.Advice advice = new ErrorPageRenderer.Advice(reasons, indexLabel, links.to(".index"));
        return errorPage.render(Failure.of(missing), Map.of("heading", heading, "advice", advice));
    }
}
