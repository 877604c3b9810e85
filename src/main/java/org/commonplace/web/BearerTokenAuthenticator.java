package org.commonplace.web;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.OperatorKey;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Exchange;
import org.commonplace.web.request.UrlEncodedParser;

/** Authenticates requests by bearer token, and adds the CORS headers that let other sites' scripts use tokens. */
@ApplicationScoped
public class BearerTokenAuthenticator {
    public static final String INVALID_TOKEN_MESSAGE = mark("Invalid or expired token");

    public static final Map<String, String> CORS_HEADERS = Map.of(
            "Access-Control-Allow-Origin", "*", "Access-Control-Expose-Headers", "ETag, Link, Location, Retry-After");

    /** This header names the member that the operator acts as. */
    private static final String ACT_AS_HEADER = "Commonplace-As";

    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    @Inject
    CredentialService credentials;

    @Inject
    OperatorKey operator;

    @Inject
    UserService users;

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    /** Sets the current user from the request's token. Returns false if the token is missing or invalid. */
    public boolean authenticate(ContainerRequestContext request) {
        Matcher bearer = BEARER.matcher(String.valueOf(request.getHeaderString(HttpHeaders.AUTHORIZATION)));
        if (!bearer.matches()) {
            return false;
        }
        Optional<String> requestedUsername = Optional.ofNullable(request.getHeaderString(ACT_AS_HEADER))
                .map(name -> UrlEncodedParser.decode(name, Message.lookUp(ACT_AS_HEADER)));
        if (operator.matches(bearer.group(1))) {
            boolean actsAsOperator = exchange.route()
                    .filter(route -> !route.isMarked(Operable.class))
                    .isEmpty();
            current.actAs(requestedUsername
                    .map(this::member)
                    .orElseGet(() -> actsAsOperator ? User.operator() : firstAdmin()));
            return true;
        }
        Optional<Credential> token = credentials.authenticate(Credential.Kind.TOKEN, bearer.group(1));
        token.ifPresent(current::authenticatedBy);
        if (token.isPresent()
                && requestedUsername
                        .filter(name -> !name.equalsIgnoreCase(current.user().username()))
                        .isPresent()) {
            throw new Refusal.Invalid("as", msg("Only the operator's credential can act as another member"));
        }
        return token.isPresent();
    }

    private User member(String username) {
        return users.byLogin(username)
                .filter(user -> !user.isDisabled())
                .orElseThrow(() -> new Refusal.Invalid(
                        "as",
                        msg(
                                "There is no member ''{name}'' to act as, or they are disabled",
                                Texts.excerpt(username, 60))));
    }

    private User firstAdmin() {
        return users.firstAdmin()
                .orElseThrow(() ->
                        new Refusal.Conflict(msg("This site has no admin to act as. Create one, or name a member")));
    }

    /** Allows any origin. This is safe because, with a wildcard origin, browsers hide the response to a request that had cookies. */
    public static void allowAnyOrigin(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        CORS_HEADERS.forEach(headers::putSingle);
        if (request.getMethod().equals(HttpMethod.OPTIONS)) {
            headers.putSingle("Access-Control-Allow-Methods", "GET, POST, PUT, DELETE");
            headers.putSingle("Access-Control-Allow-Headers", "Authorization, Content-Type, If-Match, *");
            headers.putSingle("Access-Control-Max-Age", "86400");
        }
    }
}
