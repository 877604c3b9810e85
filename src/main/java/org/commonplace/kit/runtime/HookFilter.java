package org.commonplace.kit.runtime;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.container.ContainerResponseFilter;
import jakarta.ws.rs.container.DynamicFeature;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.FeatureContext;
import java.io.IOException;
import java.lang.reflect.Method;
import org.commonplace.kit.Exchange;

/**
 * Runs the blueprints' filters, which are not registered with JAX-RS. JAX-RS binds a filter to a class, but the hooks that apply
 * depend on the mount, and a class can have several mounts.
 */
@ApplicationScoped
@Priority(Priorities.HEADER_DECORATOR) // For responses, this runs after Krazo has chosen the view.
public class HookFilter implements ContainerResponseFilter {
    @Inject
    HookRunner hookRunner;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        hookRunner.after(request, response);
    }

    /** Registers a filter for each resource method, because Payara injects {@code ResourceInfo} in only one application. */
    @ApplicationScoped
    public static class BeforeHooksFeature implements DynamicFeature {
        @Inject
        HookRunner hookRunner;

        @Inject
        Exchange exchange;

        @Override
        public void configure(ResourceInfo resource, FeatureContext context) {
            context.register(new MethodFilter(resource.getResourceMethod(), exchange, hookRunner));
        }
    }

    private record MethodFilter(Method method, Exchange exchange, HookRunner hooks) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            // With a changed prefix, a variable's value can make the path match another blueprint's declared @Path.
            if (exchange.route().filter(route -> route.method().equals(method)).isEmpty()) {
                throw new NotFoundException();
            }
            hooks.before(request);
        }
    }
}
