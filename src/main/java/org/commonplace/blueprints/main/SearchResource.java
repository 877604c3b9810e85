package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.search.SearchService;
import org.commonplace.core.store.Paging;
import org.commonplace.core.text.ExternalNames;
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
    @Operation(
            value = "Find the entries that have every word of q, best first; match is words or beginnings",
            stream = true)
    public EntryJsonConverter.EntryStream search(
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("tag") @DefaultValue("") String tag,
            @QueryParam("match") @DefaultValue("") String match) {
        EntryFilter filter = filterParser.parse(kind, author, tag);
        Paging paging = pager.stream(Pager.ENTRIES);
        return streams.of(
                match.isEmpty()
                        ? search.findWordsElseBeginnings(current.viewer(), q, filter, paging)
                        : search.find(
                                current.viewer(),
                                q,
                                ExternalNames.parse(SearchService.Match.class, match, "match"),
                                filter,
                                paging));
    }
}
