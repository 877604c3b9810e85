package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.HttpMethod;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.submission.FormSubmission;
import org.commonplace.core.submission.FormSubmissionService;
import org.commonplace.kit.Exchange;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.session.CsrfTokens;
import org.commonplace.web.session.SiteCookies;

/**
 * Processes a double-clicked form only once, and gives the second request the first one's redirect. Two submissions are duplicates if
 * they have the same text and files, and the same CSRF token, which identifies one view of a page.
 */
@RequestScoped
public class DuplicateSubmitFilter implements ContainerRequestFilter, ContainerResponseFilter {
    private static final Logger LOG = Logger.getLogger(DuplicateSubmitFilter.class.getName());
    private static final Duration WAIT_TIMEOUT = Duration.ofSeconds(20);

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    @Inject
    SubmittedForm form;

    @Inject
    FormSubmissionService submissions;

    @Inject
    Signer signer;

    @Inject
    SiteCookies cookies;

    @Inject
    Flash flash;

    private Optional<String> pendingFingerprint = Optional.empty();

    @Override
    public void filter(ContainerRequestContext request) {
        // Only a method that returns a Response can redirect. Skipping the others saves previews two database writes.
        boolean mayRedirect = exchange.route()
                .filter(route ->
                        route.verb().equals(HttpMethod.POST) && route.method().getReturnType() == Response.class)
                .isPresent();
        if (mayRedirect
                && current.viewer().isSignedIn()
                && form.field(CsrfTokens.FIELD).isPresent()) {
            // The fingerprint is signed, not just hashed, because a form may contain a password.
            String fingerprint = signer.sign(
                    "submission",
                    exchange.path() + "?" + exchange.query() + " "
                            + form.fields().orElseThrow().digest());
            beginOrAwaitEarlier(fingerprint)
                    .ifPresentOrElse(
                            first -> request.abortWith(replayResponse(first)),
                            () -> pendingFingerprint = Optional.of(fingerprint));
        }
    }

    /** Waits for an earlier identical submission and returns it. If there was none, or it was rejected, records this one and returns empty. */
    private Optional<FormSubmission> beginOrAwaitEarlier(String fingerprint) {
        for (Instant end = Instant.now().plus(WAIT_TIMEOUT);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos())) {
            Optional<FormSubmission> earlier = submissions.begin(current.credential(), fingerprint);
            if (earlier.isEmpty() || earlier.get().location().isPresent()) {
                return earlier;
            }
        }
        throw new Refusal.Conflict(
                msg(
                        "This form has been sent already, and has had no answer yet. See whether it was saved before you send it again"));
    }

    private Response replayResponse(FormSubmission first) {
        first.messages().forEach(flash::addTranslated);
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, first.location().orElseThrow())
                .build();
    }

    /** Stores the redirect for duplicates, unless the response sets cookies: a sign-in or sign-out cannot be replayed. */
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        try {
            pendingFingerprint.ifPresent(fingerprint -> {
                String location = response.getHeaderString(HttpHeaders.LOCATION);
                if (response.getStatus() == 303 && location != null && !cookies.setsAnyExcept(SiteCookies.FLASH)) {
                    submissions.complete(current.credential(), fingerprint, location, flash.added());
                } else {
                    submissions.discard(current.credential(), fingerprint);
                }
            });
        } catch (RuntimeException e) {
            // The form's changes are already saved, so the response must still report them.
            LOG.log(Level.FINE, "A form's answer was not noted", e);
        }
    }
}
