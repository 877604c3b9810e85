package org.commonplace.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.Refusal;
import org.commonplace.web.Failure;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.request.FormFields;

/** Shows a rejected form again, with what was typed and what to fix. */
@ExtensionApi
@RequestScoped
public class Forms {
    @Inject
    RequestLanguage language;

    @Inject
    SubmittedForm submitted;

    private Optional<Failure> failure = Optional.empty();
    private boolean stale;

    /**
     * Runs a form's action, and shows the form again if the action throws a {@link Refusal}.
     *
     * @param retry fills the models and returns the template's name, if the action is rejected
     */
    public Response attempt(Supplier<Response> action, Supplier<String> retry) {
        try {
            return action.get();
        } catch (Refusal refusal) {
            return refused(refusal, retry.get());
        }
    }

    public Response refused(Refusal refusal, String template) {
        Failure described = Failure.of(refusal, language::translate);
        failure = Optional.of(described);
        stale = refusal instanceof Refusal.Stale;
        return described
                .withHeaders(Response.status(described.status()))
                .entity(template)
                .build();
    }

    /** Reads a checkbox whose name is known only at run time, and so cannot be a component of the form's record. */
    public boolean isTicked(String field) {
        return submitted.field(field).filter(value -> !value.isEmpty()).isPresent();
    }

    /** Binds the submitted fields, which are all empty if the request has no form. */
    @Internal
    public <T extends Form> T readIfSent(Class<T> type) {
        return submitted.fields().orElse(FormFields.NONE).bind(type);
    }

    Optional<Failure> failure() {
        return failure;
    }

    boolean isStale() {
        return stale;
    }
}
