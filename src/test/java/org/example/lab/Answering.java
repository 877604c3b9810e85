package org.example.lab;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.ext.ExceptionMapper;

/** A mapper that answers with its own name. */
public abstract class Answering<E extends Throwable> implements ExceptionMapper<E> {

    @Override
    public Response toResponse(E failure) {
        int status = failure instanceof WebApplicationException http
                ? http.getResponse().getStatus()
                : 409;
        return Response.status(status)
                .type("text/plain")
                .entity(getClass().getName().replaceAll(".*\\$(\\w+Mapper).*", "$1"))
                .build();
    }
}
