package org.commonplace.web.page;

import jakarta.inject.Inject;
import jakarta.mvc.Models;
import jakarta.ws.rs.core.Response;
import org.commonplace.kit.Link;
import org.commonplace.kit.Links;
import org.commonplace.web.CurrentUser;

/** What nearly every controller injects, once. Extending it is a convenience, and the kit does not ask for it. */
public abstract class PageController {
    @Inject
    protected Models models;

    @Inject
    protected Links links;

    @Inject
    protected Forms forms;

    @Inject
    protected CurrentUser current;

    @Inject
    Flash flash;

    /** Ends a form that has succeeded: a redirect, with a message for the page that it leads to. */
    protected Response done(String message, Link next) {
        return done(message, next.redirect());
    }

    protected Response done(String message, Response redirect) {
        flash.add(message);
        return redirect;
    }
}
