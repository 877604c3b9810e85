package org.commonplace.web.error;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.commonplace.web.Failure;
import org.commonplace.web.json.JsonOutput;

/** The body of every error in the API. */
public record ErrorBody(
        String error, Optional<String> message, Optional<Map<String, List<String>>> messages, Optional<String> id)
        implements JsonOutput {

    public static ErrorBody of(String error) {
        return new ErrorBody(error, Optional.empty(), Optional.empty(), Optional.empty());
    }

    public static ErrorBody of(String error, Failure failure) {
        return new ErrorBody(
                error,
                Optional.of(failure.message()),
                Optional.of(failure.problems().asMap()).filter(byField -> !byField.isEmpty()),
                Optional.empty());
    }

    public static String nameOf(int status) {
        return switch (status) {
            case 403 -> "Permission denied";
            case 404 -> "Resource not found";
            case 413 -> "Request too large";
            case 507 -> "Insufficient storage";
            default -> {
                Response.Status known = Response.Status.fromStatusCode(status);
                String phrase = known == null ? "Error" : known.getReasonPhrase();
                yield phrase.charAt(0) + phrase.substring(1).toLowerCase(Locale.ROOT);
            }
        };
    }

    public Response.ResponseBuilder toResponse(int status) {
        return Response.status(status)
                .type(MediaType.APPLICATION_JSON_TYPE)
                .header(HttpHeaders.WWW_AUTHENTICATE, status == 401 ? "Bearer" : null)
                .entity(this);
    }
}
