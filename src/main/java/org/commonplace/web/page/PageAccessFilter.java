package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.mark;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import java.util.Optional;
import java.util.Set;
import org.commonplace.core.Refusal;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.SecondFactorRule;
import org.commonplace.web.WithoutCsrfToken;
import org.commonplace.web.session.CsrfTokens;

/** Restricts anonymous visitors to public routes, and requires a valid CSRF token for every request that changes state. */
@ApplicationScoped
public class PageAccessFilter implements ContainerRequestFilter {
    private static final Set<String> SAFE_METHODS = Set.of(HttpMethod.GET, HttpMethod.HEAD, HttpMethod.OPTIONS);

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    @Inject
    SubmittedForm form;

    @Inject
    CsrfTokens csrf;

    @Inject
    ReturnPath returnPath;

    @Inject
    SecondFactorRule secondFactor;

    @Inject
    Links links;

    @Override
    public void filter(ContainerRequestContext request) {
        boolean changesState = exchange.route().isPresent() && !SAFE_METHODS.contains(request.getMethod());

        if (changesState && current.viewer().isSignedIn()) {
            form.receiveFiles();
        }
        String token = form.field(CsrfTokens.FIELD)
                .or(() -> Optional.ofNullable(request.getHeaderString(CsrfTokens.HEADER)))
                .orElse("");
        if (current.needsSignIn()) {
            if (changesState && !token.isEmpty()) {
                // A redirect would lose what was typed, but the error page shows it again.
                throw new ForbiddenException(mark("You have been signed out, so nothing was saved"));
            }
            request.abortWith(returnPath.signInAndReturn().redirect());
        } else if (changesState
                && !exchange.route().orElseThrow().isMarked(WithoutCsrfToken.class)
                && !csrf.isValid(token)) {
            throw new ForbiddenException(
                    mark(
                            "This form is out of date or its CSRF token is missing, so nothing was saved. Open the page again, with cookies allowed"));
        } else if (secondFactor.refusesRequest()) {
            if (changesState) {
                throw new Refusal.Conflict(
                        msg(
                                "Admins of this site need an authenticator app, so nothing was saved. Set one up under Settings"));
            }
            request.abortWith(links.to("auth.security.overview").redirect());
        }
    }
}
