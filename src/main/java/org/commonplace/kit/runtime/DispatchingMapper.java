package org.commonplace.kit.runtime;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/** The one mapper that JAX-RS knows, because it ignores name bindings on mappers. */
@ApplicationScoped
public class DispatchingMapper implements ExceptionMapper<Throwable> {
    @Inject
    Hooks hooks;

    @Override
    public Response toResponse(Throwable failure) {
        return hooks.map(failure);
    }
}
