package org.example.lab;

import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.Response;

/** A mapper that answers with its own name. */
public abstract class Answering {

    protected Response answer(Throwable failure) {
        int status = failure instanceof WebApplicationException http
                ? http.getResponse().getStatus()
                : 409;
        return Response.status(status)
                .type("text/plain")
                .entity(getClass().getName().replaceAll(".*\\$(\\w+Mapper).*", "$1"))
                .build();
    }
}
