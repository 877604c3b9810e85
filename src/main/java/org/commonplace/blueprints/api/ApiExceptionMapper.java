package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.Profile;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.store.DiskSpaceGuard;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.web.Failure;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.error.ErrorBody;

/** Converts every exception under {@code /api} to a JSON error response. */
@ApiBinding
@ApplicationScoped
public class ApiExceptionMapper implements ExceptionMapper<Throwable> {
    @Inject
    RequestLanguage language;

    @Inject
    Settings settings;

    @Inject
    DiskSpaceGuard diskSpace;

    @Override
    public Response toResponse(Throwable thrown) {
        // Finding the site's language during an outage would wait for a second timeout.
        Failure failure = Failure.of(
                diskSpace.translateFailure(thrown),
                SqlFailures.isOutage(thrown) ? Message::toString : language::translate);
        int status = thrown instanceof Refusal.Stale ? 412 : failure.status();
        return failure.withHeaders(body(thrown, failure, status).toResponse(status))
                .build();
    }

    private ErrorBody body(Throwable thrown, Failure failure, int status) {
        String name = ErrorBody.nameOf(status);
        return switch (status) {
            case 400 -> ErrorBody.of(failure.problems().isEmpty() ? name : "Validation failed", failure);
            case 401 -> ErrorBody.of(thrown instanceof Refusal.CodeRequired ? "Code required" : "Invalid credentials");
            case 403, 404 -> thrown instanceof Refusal.SignUpClosed ? ErrorBody.of(name, failure) : ErrorBody.of(name);
            case 415 -> ErrorBody.of(Failure.of(thrown).message()); // The value of "error" stays English.
            case 500 ->
                new ErrorBody(
                        name,
                        Optional.of(thrown.toString()).filter(detail -> settings.profile() == Profile.DEVELOPMENT),
                        Optional.empty(),
                        Optional.of(failure.id()));
            default -> ErrorBody.of(name, failure);
        };
    }
}
