package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.database.DatabaseHealth;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.text.TagNames;
import org.commonplace.kit.Links;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.cache.CachedByEntry;
import org.commonplace.web.entry.AtomFeedRenderer;

/** Serves the Atom feeds of the site and of its tags, robots.txt and the health check. */
@MainBinding
@Public
@Path("/")
@ApplicationScoped
public class FeedsRobotsHealthResource {
    private static final String TEXT = "text/plain;charset=UTF-8";

    @Inject
    AtomFeedRenderer feeds;

    @Inject
    DatabaseHealth health;

    @Inject
    Links links;

    @GET
    @Cached
    @CachedByEntry
    @Path("feed.atom")
    public Response feed() {
        return feeds.atom("", links.to(".index"), EntryFilter.PUBLISHED);
    }

    @GET
    @Cached
    @CachedByEntry
    @Path("tags/{tag}/feed.atom")
    public Response tagFeed(@PathParam("tag") String tag) {
        String name = TagNames.normalise(tag);
        return feeds.atom("#" + name, links.to(".tag", tag), EntryFilter.PUBLISHED.tagged(tag));
    }

    @GET
    @Path("robots.txt")
    public Response robots() {
        String rules = "User-agent: *\nDisallow: %s\nDisallow: %s\nSitemap: %s\n"
                .formatted(
                        links.to("auth.login").href(),
                        links.to(".search").href(),
                        links.to(".sitemap").absolute());
        return Response.ok(rules, TEXT).build();
    }

    @GET
    @Path("healthz")
    @AlwaysPublic
    public Response health() {
        return health.isReady()
                ? Response.ok("ok\n", TEXT).build()
                : Response.status(Response.Status.SERVICE_UNAVAILABLE)
                        .type(TEXT)
                        .entity("The database does not answer\n")
                        .build();
    }
}
