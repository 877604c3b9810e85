package org.commonplace.kit.runtime;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Context;
import java.io.IOException;
import org.commonplace.kit.Exchange;

/**
 * The one filter that JAX-RS knows, which runs the blueprints' own. JAX-RS binds a filter to a class, but which hooks
 * apply depends on the mount, and a class can have several.
 */
@Dependent // One instance for each application, because @Context is bound to the first that asks.
@Priority(Priorities.HEADER_DECORATOR) // On the way out this is after Krazo has named the view.
public class HookFilter implements ContainerRequestFilter, ContainerResponseFilter {
    @Inject
    Hooks hooks;

    @Inject
    Exchange exchange;

    @Context
    ResourceInfo resource;

    @Override
    public void filter(ContainerRequestContext request) throws IOException {
        // Under a replaced prefix, a variable's value can spell the compiled path of another blueprint's method.
        if (exchange.route()
                .filter(route -> route.method().equals(resource.getResourceMethod()))
                .isEmpty()) {
            throw new NotFoundException();
        }
        hooks.before(request);
    }

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        hooks.after(request, response);
    }
}
