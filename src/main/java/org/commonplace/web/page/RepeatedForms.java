package org.commonplace.web.page;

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
import org.commonplace.core.Signer;
import org.commonplace.core.account.Submission;
import org.commonplace.core.account.Submissions;
import org.commonplace.kit.Exchange;
import org.commonplace.web.CurrentUser;

/**
 * Carries a double-clicked form out once, and sends the second request where the first one led. A form is the same if it
 * comes from the same view of a page, which its CSRF token tells, and has the same text and files.
 */
@RequestScoped
public class RepeatedForms implements ContainerRequestFilter, ContainerResponseFilter {
    private static final Logger LOG = Logger.getLogger(RepeatedForms.class.getName());
    private static final Duration PATIENCE = Duration.ofSeconds(20);

    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    @Inject
    SubmittedForm form;

    @Inject
    Submissions submissions;

    @Inject
    Signer signer;

    @Inject
    Cookies cookies;

    @Inject
    Flash flash;

    private Optional<String> begun = Optional.empty();

    @Override
    public void filter(ContainerRequestContext request) {
        // Only a Response can be a redirect, which spares previews the two writes.
        boolean mayLeadOn = exchange.route()
                .filter(route ->
                        route.verb().equals(HttpMethod.POST) && route.method().getReturnType() == Response.class)
                .isPresent();
        if (mayLeadOn && current.viewer().isSignedIn() && form.field(Csrf.FIELD).isPresent()) {
            // Signed, because a form may hold a password.
            String fingerprint = signer.sign(
                    "submission",
                    exchange.path() + "?" + exchange.query() + " "
                            + form.fields().orElseThrow().digest());
            awaitEarlier(fingerprint)
                    .ifPresentOrElse(
                            first -> request.abortWith(answerOf(first)), () -> begun = Optional.of(fingerprint));
        }
    }

    /** Empty if there was none, or if it was refused. */
    private Optional<Submission> awaitEarlier(String fingerprint) {
        for (Instant end = Instant.now().plus(PATIENCE);
                Instant.now().isBefore(end);
                LockSupport.parkNanos(Duration.ofMillis(100).toNanos())) {
            Optional<Submission> earlier = submissions.begin(current.credential(), fingerprint);
            if (earlier.isEmpty() || earlier.get().location().isPresent()) {
                return earlier;
            }
        }
        throw new Refusal.Conflict(
                "This form has been sent already, and has had no answer yet. See whether it was saved before you send it again");
    }

    private Response answerOf(Submission first) {
        first.messages().forEach(flash::add);
        return Response.status(Response.Status.SEE_OTHER)
                .header(HttpHeaders.LOCATION, first.location().orElseThrow())
                .build();
    }

    /** An answer that signs a browser in or out cannot be given again. */
    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        try {
            begun.ifPresent(fingerprint -> {
                String location = response.getHeaderString(HttpHeaders.LOCATION);
                if (response.getStatus() == 303 && location != null && !cookies.setsAnyBut(Flash.COOKIE)) {
                    submissions.answer(current.credential(), fingerprint, location, flash.added());
                } else {
                    submissions.forget(current.credential(), fingerprint);
                }
            });
        } catch (RuntimeException e) {
            // What the form did stands, and its answer must say so.
            LOG.log(Level.FINE, "A form's answer was not noted", e);
        }
    }
}
