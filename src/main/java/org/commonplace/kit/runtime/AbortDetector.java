package org.commonplace.kit.runtime;

import static java.util.Objects.requireNonNullElse;

import jakarta.ws.rs.container.ContainerRequestContext;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import org.jspecify.annotations.Nullable;

/** Detects that a filter has called {@code abortWith}. JAX-RS has no method that reports this. */
final class AbortDetector implements InvocationHandler {
    private final ContainerRequestContext request;
    private boolean aborted;

    AbortDetector(ContainerRequestContext request) {
        this.request = request;
    }

    ContainerRequestContext context() {
        Class<?>[] types = {ContainerRequestContext.class};
        return (ContainerRequestContext) Proxy.newProxyInstance(AbortDetector.class.getClassLoader(), types, this);
    }

    boolean aborted() {
        return aborted;
    }

    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] arguments) throws Throwable {
        aborted |= method.getName().equals("abortWith");
        try {
            return method.invoke(request, arguments);
        } catch (InvocationTargetException e) {
            throw requireNonNullElse(e.getCause(), e);
        }
    }
}
