package org.commonplace.web.page;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Link;
import org.commonplace.kit.Templates;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Failure;

/** Renders the error page, which also returns whatever was typed into a form that failed. */
@ApplicationScoped
public class ErrorPageRenderer {
    @Inject
    Templates templates;

    @Inject
    FormRecovery formRecovery;

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    /** Likely reasons for a failure, and a link to a page that may help. */
    public record Advice(String text, String label, Link link) {}

    /** The values are the template's {@code heading}, and optionally its {@code advice} and {@code detail}. */
    public Response render(Failure failure, Map<String, ?> values) {
        Map<String, Object> all = new HashMap<>(values);
        all.put("failure", failure);
        all.put(
                "mayNeedSignIn",
                failure.status() == 404
                        && exchange.route().isPresent()
                        && !current.viewer().isSignedIn());
        all.put("again", formRecovery.resubmission(failure));
        all.put("reload", formRecovery.canRetryByReloading(failure));
        all.put("writing", formRecovery.typedText());
        return failure.withHeaders(templates.page(failure.status(), "main/error.jte", all))
                .build();
    }
}
