package org.commonplace.kit.runtime;

import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.TransactionalException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/** Passes every exception to the right blueprint's mapper. This is needed because JAX-RS ignores name bindings on mappers. */
@ApplicationScoped
public class DispatchingExceptionMapper implements ExceptionMapper<Throwable> {
    @Inject
    HookRunner hookRunner;

    @Override
    public Response toResponse(Throwable failure) {
        return hookRunner.mapException(failure);
    }

    /** Overrides Jersey's own mapper for a failed commit, which JAX-RS would prefer to the less specific mapper for {@code Throwable}. */
    @ApplicationScoped
    @Priority(1)
    public static class FailedCommitExceptionMapper implements ExceptionMapper<TransactionalException> {
        @Inject
        HookRunner hookRunner;

        @Override
        public Response toResponse(TransactionalException failure) {
            return hookRunner.mapException(failure);
        }
    }
}
