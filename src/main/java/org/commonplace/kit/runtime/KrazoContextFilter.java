package org.commonplace.kit.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import jakarta.annotation.Priority;
import jakarta.enterprise.inject.spi.CDI;
import jakarta.mvc.Controller;
import jakarta.mvc.locale.LocaleResolver;
import jakarta.servlet.http.HttpServletResponse;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerRequestFilter;
import jakarta.ws.rs.container.PreMatching;
import jakarta.ws.rs.container.ResourceInfo;
import jakarta.ws.rs.core.Application;
import jakarta.ws.rs.core.Configuration;
import jakarta.ws.rs.core.Context;
import jakarta.ws.rs.core.UriInfo;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.krazo.MvcContextImpl;
import org.eclipse.krazo.jaxrs.JaxRsContextProducer;
import org.eclipse.krazo.lifecycle.RequestLifecycle;
import org.eclipse.krazo.locale.DefaultLocaleResolver;

/**
 * Gives Krazo the request's JAX-RS objects, in place of its own two filters. Those ask for the bean manager four times in each request,
 * and each time Weld reads the whole call stack, which took a sixth of a page's time. These look their beans up once.
 */
public abstract class KrazoContextFilter implements ContainerRequestFilter {
    private static final Map<Class<?>, Method> SETTERS = Stream.of(
                    Configuration.class,
                    HttpServletResponse.class,
                    Application.class,
                    UriInfo.class,
                    ResourceInfo.class)
            .collect(toMap(type -> type, KrazoContextFilter::setterFor));

    private final Map<Class<?>, Object> beans = new ConcurrentHashMap<>();

    @PreMatching
    @Priority(0)
    public static class BeforeMatching extends KrazoContextFilter {
        @Context
        Configuration configuration;

        @Context
        HttpServletResponse response;

        @Context
        Application application;

        @Context
        UriInfo uriInfo;

        private volatile long resolvers = -1;

        @Override
        public void filter(ContainerRequestContext request) {
            provide(Configuration.class, configuration);
            provide(HttpServletResponse.class, response);
            provide(Application.class, application);
            provide(UriInfo.class, uriInfo);
            if (hasLocaleResolver()) {
                bean(RequestLifecycle.class).beforeAll(request);
            } else {
                // Krazo's chain of resolvers would give the same result, but looks them up in each request.
                bean(MvcContextImpl.class).setLocale(Locale.ENGLISH);
            }
        }

        /** Whether an extension has added a resolver. */
        private boolean hasLocaleResolver() {
            if (resolvers < 0) {
                resolvers = CDI.current().select(LocaleResolver.class).stream()
                        .filter(resolver -> !(resolver instanceof DefaultLocaleResolver
                                || resolver instanceof EnglishLocaleResolver))
                        .count();
            }
            return resolvers > 0;
        }
    }

    @Controller
    @Priority(0)
    public static class AfterMatching extends KrazoContextFilter {
        @Context
        UriInfo uriInfo;

        @Context
        ResourceInfo resource;

        @Override
        public void filter(ContainerRequestContext request) {
            provide(UriInfo.class, uriInfo);
            provide(ResourceInfo.class, resource);
        }
    }

    /** The beans are request-scoped, so each is a proxy that serves every request. */
    <T> T bean(Class<T> type) {
        return type.cast(
                beans.computeIfAbsent(type, unused -> CDI.current().select(type).get()));
    }

    <T> void provide(Class<T> type, T value) {
        try {
            requireNonNull(SETTERS.get(type)).invoke(bean(JaxRsContextProducer.class), value);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("Krazo did not accept the request's " + type.getSimpleName(), e);
        }
    }

    /** The setters are protected. */
    private static Method setterFor(Class<?> type) {
        Method setter = Stream.of(JaxRsContextProducer.class.getDeclaredMethods())
                .filter(method -> List.of(method.getParameterTypes()).equals(List.of(type)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("This version of Krazo takes no " + type.getSimpleName()));
        setter.setAccessible(true);
        return setter;
    }
}
