package org.example.lab;

import jakarta.inject.Inject;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.core.Response;
import org.commonplace.kit.TeardownHook;

/** A hook of all three kinds, which answers or fails where the request's headers tell it to. */
public abstract class TracingHook implements ContainerRequestFilter, ContainerResponseFilter, TeardownHook {
    @Inject
    Trace trace;

    protected abstract String level();

    @Override
    public void filter(ContainerRequestContext request) {
        step(request, "before");
        if (level().equals(request.getHeaderString("X-Answer-At"))) {
            request.abortWith(Response.accepted("early from " + level())
                    .type("text/plain")
                    .build());
        }
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        step(request, "after");
    }

    @Override
    public void teardown(Throwable failure) {
        trace.add("teardown " + level()
                + (failure == null ? "" : " " + failure.getClass().getSimpleName()));
    }

    private void step(ContainerRequestContext request, String when) {
        trace.add(when + " " + level());
        if ((when + " " + level()).equals(request.getHeaderString("X-Fail-At"))) {
            throw new IllegalStateException();
        }
    }
}
