package org.commonplace.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MultivaluedMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.Credentials;

/** Bearer tokens, and the opening to other sites' scripts that goes with them. */
@ApplicationScoped
public class Tokens {
    public static final String INVALID = "Invalid or expired token";

    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    @Inject
    Credentials credentials;

    @Inject
    CurrentUser current;

    /** Takes an {@code Authorization} header, and makes its token's member the current one if it is good. */
    public boolean admit(String header) {
        Optional<Credential> token = Optional.of(BEARER.matcher(header))
                .filter(Matcher::matches)
                .flatMap(bearer -> credentials.authenticate(Credential.Kind.TOKEN, bearer.group(1)));
        token.ifPresent(current::authenticatedBy);
        return token.isPresent();
    }

    /** It is safe because a browser shows such scripts no answer to a request that had cookies. */
    public static void allowAnyOrigin(ContainerRequestContext request, ContainerResponseContext response) {
        MultivaluedMap<String, Object> headers = response.getHeaders();
        headers.putSingle("Access-Control-Allow-Origin", "*");
        headers.putSingle("Access-Control-Expose-Headers", "ETag, Link, Location, Retry-After");
        if (request.getMethod().equals(HttpMethod.OPTIONS)) {
            headers.putSingle("Access-Control-Allow-Methods", "GET, POST, PUT, DELETE");
            headers.putSingle("Access-Control-Allow-Headers", "Authorization, Content-Type, If-Match, *");
            headers.putSingle("Access-Control-Max-Age", "86400");
        }
    }
}
