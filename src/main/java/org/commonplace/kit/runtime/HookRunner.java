package org.commonplace.kit.runtime;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Models;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;
import java.io.IOException;
import java.lang.annotation.Annotation;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.commonplace.kit.Exchange;
import org.commonplace.kit.Parts;
import org.commonplace.kit.TeardownHook;
import org.commonplace.kit.Templates;
import org.jspecify.annotations.Nullable;

/** Runs the before hooks, exception mapper, template, after hooks and teardown hooks of one request. */
@RequestScoped
public class HookRunner {
    private static final Logger LOG = Logger.getLogger(HookRunner.class.getName());

    @Inject
    Exchange exchange;

    @Inject
    Parts parts;

    @Inject
    Templates templates;

    @Inject
    Models models;

    private @Nullable Throwable firstFailure;
    private boolean finished;

    /** Runs the before hooks. Returns false if one of them aborted the request with a response. */
    boolean before(ContainerRequestContext request) throws IOException {
        AbortDetector detector = new AbortDetector(request);
        ContainerRequestContext monitored = detector.context();
        for (Class<? extends ContainerRequestFilter> hook : exchange.scopes().inward(ContainerRequestFilter.class)) {
            parts.get(hook).filter(monitored);
            if (detector.aborted()) {
                return false;
            }
        }
        return true;
    }

    @SuppressWarnings("unchecked") // mapperFor has matched the mapper's type argument to the failure.
    Response mapException(Throwable failure) {
        firstFailure = requireNonNullElse(firstFailure, failure);
        try {
            return exchange.scopes()
                    .mapperFor(failure)
                    .map(mapper -> ((ExceptionMapper<Throwable>) parts.get(mapper)).toResponse(failure))
                    .orElseGet(() -> unmapped(failure));
        } catch (RuntimeException mapperFailure) {
            LOG.log(Level.SEVERE, "An exception mapper failed", mapperFailure);
            return unmapped(failure);
        }
    }

    private static Response unmapped(Throwable failure) {
        if (failure instanceof WebApplicationException http) {
            return http.getResponse();
        }
        LOG.log(Level.SEVERE, "A request failed", failure);
        return Response.serverError()
                .type(MediaType.TEXT_PLAIN_TYPE)
                .entity("Internal server error")
                .build();
    }

    /** Renders the view and runs the remaining hooks. It maps their exceptions itself, so that each hook runs exactly once. */
    void after(ContainerRequestContext request, ContainerResponseContext response) {
        if (finished) {
            return;
        }
        finished = true;
        try {
            KitProviders.viewOf(response.getEntity())
                    .ifPresent(view -> replaceBody(
                            response,
                            templates
                                    .page(response.getStatus(), view, models.asMap())
                                    .build()));
        } catch (RuntimeException failure) {
            replace(response, mapException(failure));
        }
        for (Class<? extends ContainerResponseFilter> hook : exchange.scopes().outward(ContainerResponseFilter.class)) {
            try {
                parts.get(hook).filter(request, response);
            } catch (IOException | RuntimeException failure) {
                replace(response, mapException(failure));
            }
        }
        for (Class<? extends TeardownHook> hook : exchange.scopes().outward(TeardownHook.class)) {
            try {
                parts.get(hook).teardown(firstFailure);
            } catch (RuntimeException failure) {
                LOG.log(Level.SEVERE, "A teardown hook failed", failure);
            }
        }
    }

    private static void replace(ContainerResponseContext response, Response with) {
        response.getHeaders().clear();
        response.getHeaders().putAll(with.getHeaders());
        replaceBody(response, with);
    }

    private static void replaceBody(ContainerResponseContext response, Response with) {
        response.setEntity(with.getEntity(), new Annotation[0], with.getMediaType());
        response.setStatus(with.getStatus());
    }
}
