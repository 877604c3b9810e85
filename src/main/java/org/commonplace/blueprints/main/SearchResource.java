package org.commonplace.blueprints.main;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.search.Search;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryStreams;
import org.commonplace.web.json.Operation;

@Main
@Public
@Path("/v2/search")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class SearchResource {
    @Inject
    Search search;

    @Inject
    Filters filters;

    @Inject
    EntryStreams streams;

    @Inject
    CurrentUser current;

    @Inject
    Pager pager;

    @GET
    @Operation(value = "Find the entries that have every word of q, best first", stream = true)
    public EntryStreams.EntryStream search(
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("tag") @DefaultValue("") String tag) {
        return streams.of(
                search.find(current.viewer(), q, filters.parse(kind, author, tag), pager.stream(Pager.ENTRIES)));
    }
}
