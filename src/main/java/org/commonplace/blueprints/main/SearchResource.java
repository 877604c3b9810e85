package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.search.SearchService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryJsonConverter;
import org.commonplace.web.json.Operation;

@MainBinding
@Public
@Path("/v2/search")
@ApplicationScoped
public class SearchResource extends ApiResource {
    @Inject
    SearchService search;

    @Inject
    EntryFilterParser filterParser;

    @Inject
    EntryJsonConverter streams;

    @GET
    @Operation(value = "Find the entries that have every word of q, best first", stream = true)
    public EntryJsonConverter.EntryStream search(
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("tag") @DefaultValue("") String tag) {
        return streams.of(
                search.find(current.viewer(), q, filterParser.parse(kind, author, tag), pager.stream(Pager.ENTRIES)));
    }
}
