package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.search.SearchService;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Slice;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.entry.Suggestions;
import org.commonplace.web.kind.EntryPageController;

@MainBinding
@Public
@Path("/search")
@ApplicationScoped
public class SearchController extends EntryPageController {
    @Inject
    SearchService search;

    @Inject
    EntryFilterParser filterParser;

    public record SearchParameters(String q, String kind, String author, String tag) {}

    @GET
    @Controller
    public Response search(
            @QueryParam("q") @DefaultValue("") String q,
            @QueryParam("kind") @DefaultValue("") String kind,
            @QueryParam("author") @DefaultValue("") String author,
            @QueryParam("tag") @DefaultValue("") String tag) {
        models.put("asked", new SearchParameters(q, kind, author, tag)).put("kinds", kinds.names());
        Paging paging = pager.stream(Pager.ENTRIES);
        return forms.attempt(
                () -> {
                    if (!(q + kind + author + tag).isBlank()) {
                        Slice<Entry> results = search.find(
                                current.viewer(),
                                q,
                                SearchService.Match.BEGINNINGS,
                                filterParser.parse(kind, author, tag),
                                paging);
                        models.put("results", results).put("cards", cardLoader.of(results.items()));
                    }
                    return Response.ok("main/search.jte").build();
                },
                () -> "main/search.jte");
    }

    /** Lists the best hits for what has been typed so far. */
    @GET
    @Path("suggestions")
    @Produces(MediaType.APPLICATION_JSON)
    public Suggestions suggestions(
            @QueryParam("q") @DefaultValue("") String q, @QueryParam("kind") @DefaultValue("") String kind) {
        List<Entry> hits = q.isBlank()
                ? List.of()
                : search.find(
                                current.viewer(),
                                q,
                                SearchService.Match.BEGINNINGS,
                                filterParser.parse(kind, "", ""),
                                Paging.first(Suggestions.MAX))
                        .items();
        return new Suggestions(hits.stream()
                .map(hit -> new Suggestions.Suggestion(
                        kinds.link(hit).href(), hit.heading(), hit.author().name()))
                .toList());
    }
}
