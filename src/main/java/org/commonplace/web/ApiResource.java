package org.commonplace.web;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.inject.Inject;
import jakarta.ws.rs.Produces;
import org.commonplace.kit.Links;

/** Injects the beans that most API resources need, and answers with JSON. Extending it is optional. */
@Produces(APPLICATION_JSON)
public abstract class ApiResource {
    @Inject
    protected CurrentUser current;

    @Inject
    protected Links links;

    @Inject
    protected Pager pager;
}
