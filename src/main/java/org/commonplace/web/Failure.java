package org.commonplace.web;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.HashMap;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.store.SqlFailures;
import org.commonplace.core.text.Texts;

/**
 * An exception translated to an HTTP status, message and headers. The pages and the API each render it in their own format.
 *
 * @param id identifies an internal error in the log; empty for other failures
 */
@ExtensionApi
public record Failure(int status, String message, Problems problems, Map<String, String> headers, String id) {
    private static final Logger LOG = Logger.getLogger(Failure.class.getName());

    /** It has no default, so that a new kind of refusal must be given a status. */
    static final Map<Class<? extends Refusal>, Integer> STATUSES = Map.ofEntries(
            Map.entry(Refusal.Invalid.class, 400),
            Map.entry(Refusal.Malformed.class, 400),
            Map.entry(Refusal.BadCredentials.class, 401),
            Map.entry(Refusal.CodeRequired.class, 401),
            Map.entry(Refusal.Denied.class, 403),
            Map.entry(Refusal.SignUpClosed.class, 403),
            Map.entry(Refusal.Missing.class, 404),
            Map.entry(Refusal.Taken.class, 409),
            Map.entry(Refusal.Stale.class, 409),
            Map.entry(Refusal.Conflict.class, 409),
            Map.entry(Refusal.TooLarge.class, 413),
            Map.entry(Refusal.Throttled.class, 429));

    /** Describes an exception in English, and logs it if it is a server-side error. */
    public static Failure of(Throwable thrown) {
        return of(thrown, Message::toString);
    }

    /** Describes an exception in another language, such as by {@link RequestLanguage#translate}. */
    public static Failure of(Throwable thrown, Function<Message, String> translate) {
        if (thrown instanceof Refusal refusal) {
            Map<String, String> headers = refusal instanceof Refusal.Throttled throttled
                    ? Map.of(HttpHeaders.RETRY_AFTER, String.valueOf(throttled.seconds()))
                    : Map.of();
            return new Failure(
                    requireNonNull(STATUSES.get(refusal.getClass())),
                    translate.apply(refusal.text()),
                    refusal.problems().translated(translate),
                    headers,
                    "");
        }
        if (thrown instanceof WebApplicationException http && http.getResponse().getStatus() != 500) {
            return of(http, translate);
        }
        if (SqlFailures.isWriteConflict(thrown)) {
            return of(
                    new Refusal.Conflict(msg(
                            "Someone was changing or deleting this at the same time, so nothing was saved. Try again")),
                    translate);
        }
        if (SqlFailures.isDiskFault(thrown)) {
            LOG.warning("A request failed because a disk is full or cannot be written to: "
                    + Texts.printable(thrown.toString()));
            return new Failure(
                    507,
                    translate.apply(
                            msg(
                                    "The site's disk is full or cannot be written to, so this was not saved. Tell whoever runs the site")),
                    new Problems(),
                    Map.of(),
                    "");
        }
        if (SqlFailures.isOutage(thrown)) {
            LOG.log(
                    Level.WARNING,
                    "A request failed because the database does not answer",
                    SqlFailures.isUnconfirmedCommit(thrown) ? thrown : null);
            return new Failure(
                    503,
                    translate.apply(msg("The database does not answer. Try again in a moment")),
                    new Problems(),
                    Map.of(HttpHeaders.RETRY_AFTER, "5"),
                    "");
        }
        String id = UUID.randomUUID().toString().substring(24);
        LOG.log(Level.SEVERE, "Request failed, id " + id, thrown);
        return new Failure(500, translate.apply(msg("Something went wrong on our side")), new Problems(), Map.of(), id);
    }

    private static Failure of(WebApplicationException http, Function<Message, String> translate) {
        Response response = http.getResponse();
        Map<String, String> headers = new HashMap<>();
        response.getStringHeaders().keySet().forEach(name -> headers.put(name, response.getHeaderString(name)));
        Message message = switch (response.getStatus()) {
            case 404 -> new Refusal.Missing().text();
            case 405 ->
                msg("This address takes only {methods}", String.valueOf(response.getHeaderString(HttpHeaders.ALLOW)));
            case 406 -> msg("This address cannot answer in any format that the Accept header names");
            default -> Message.lookUp(requireNonNullElse(http.getMessage(), ""));
        };
        return new Failure(response.getStatus(), translate.apply(message), new Problems(), headers, "");
    }

    public Response.ResponseBuilder withHeaders(Response.ResponseBuilder response) {
        headers.forEach(response::header);
        return response;
    }
}
