package org.commonplace.blueprints.api;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.core.HttpHeaders;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.Credentials;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.json.ErrorBody;

/** Only a bearer token counts here. Cookies do not, which is why the API needs no CSRF token. */
@Api
@ApplicationScoped
public class TokenGuard implements ContainerRequestFilter {
    private static final Pattern BEARER = Pattern.compile("(?i)bearer +(\\S+) *");

    @Inject
    Credentials credentials;

    @Inject
    CurrentUser current;

    @Override
    public void filter(ContainerRequestContext request) {
        String header = request.getHeaderString(HttpHeaders.AUTHORIZATION);
        if (header != null && !header.isBlank()) {
            Optional.of(BEARER.matcher(header))
                    .filter(Matcher::matches)
                    .flatMap(bearer -> credentials.authenticate(Credential.Kind.TOKEN, bearer.group(1)))
                    .ifPresentOrElse(current::authenticatedBy, () -> refuse(request, "Invalid or expired token"));
        } else if (current.isShutOut()) {
            refuse(request, "Token required");
        }
    }

    private static void refuse(ContainerRequestContext request, String error) {
        request.abortWith(ErrorBody.of(error).toResponse(401).build());
    }
}
