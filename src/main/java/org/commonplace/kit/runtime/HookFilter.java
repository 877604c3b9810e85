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
 * The one filter that JAX-RS knows, which runs the blueprints' own. JAX-RS binds a filter to a class, but which hooks
 * apply depends on the mount, and a class can have several.
 */
@ApplicationScoped
@Priority(Priorities.HEADER_DECORATOR) // On the way out this is after Krazo has named the view.
public class HookFilter implements ContainerResponseFilter {
    @Inject
    Hooks hooks;

    @Override
    public void filter(ContainerRequestContext request, ContainerResponseContext response) {
        hooks.after(request, response);
    }

    /** A feature, to learn each filter's method: Payara injects {@code ResourceInfo} in one application only. */
    @ApplicationScoped
    public static class Before implements DynamicFeature {
        @Inject
        Hooks hooks;

        @Inject
        Exchange exchange;

        @Override
        public void configure(ResourceInfo resource, FeatureContext context) {
            context.register(new MethodFilter(resource.getResourceMethod(), exchange, hooks));
        }
    }

    private record MethodFilter(Method method, Exchange exchange, Hooks hooks) implements ContainerRequestFilter {
        @Override
        public void filter(ContainerRequestContext request) throws IOException {
            // Under a replaced prefix, a variable's value can spell the compiled path of another blueprint's method.
            if (exchange.route().filter(route -> route.method().equals(method)).isEmpty()) {
                throw new NotFoundException();
            }
            hooks.before(request);
        }
    }
}
