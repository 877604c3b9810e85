package org.commonplace.kit.runtime;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionalException;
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

    /** Jersey has a mapper of its own for a failed commit, which would be closer than the one for everything. */
    @ApplicationScoped
    @Priority(1)
    public static class FailedCommit implements ExceptionMapper<TransactionalException> {
        @Inject
        Hooks hooks;

        @Override
        public Response toResponse(TransactionalException failure) {
            return hooks.map(failure);
        }
    }
}
