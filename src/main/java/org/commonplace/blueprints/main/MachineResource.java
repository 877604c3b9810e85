package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.store.Health;
import org.commonplace.kit.Links;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Feeds;
import org.commonplace.web.page.Page;

/** What feed readers, crawlers and monitors ask for. */
@Main
@Public
@Path("/")
@ApplicationScoped
public class MachineResource {
    private static final String TEXT = "text/plain;charset=UTF-8";

    @Inject
    Feeds feeds;

    @Inject
    Health health;

    @Inject
    Links links;

    @GET
    @Path("feed.atom")
    public Response feed() {
        return feeds.atom(Page.SITE_NAME, links.to(".index"), EntryFilter.PUBLISHED);
    }

    @GET
    @Path("robots.txt")
    public Response robots() {
        return Response.ok("User-agent: *\nDisallow: " + links.to("auth.login").href() + "\n", TEXT)
                .build();
    }

    @GET
    @Path("healthz")
    public Response health() {
        return health.isReady()
                ? Response.ok("ok\n", TEXT).build()
                : Response.status(Response.Status.SERVICE_UNAVAILABLE)
                        .type(TEXT)
                        .entity("The database does not answer\n")
                        .build();
    }
}
