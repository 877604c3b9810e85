package org.commonplace.blueprints.editor;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import org.commonplace.web.ApiResource;
import org.commonplace.web.entry.Suggestions;
import org.commonplace.web.json.Operation;

@EditorBinding
@Path("/v2/suggestions")
@ApplicationScoped
public class SuggestionsResource extends ApiResource {
    @Inject
    SuggestionService suggestions;

    @GET
    @Path("members")
    @Operation("Suggest members to mention, whose names begin with q")
    public Suggestions members(@QueryParam("q") @DefaultValue("") String q) {
        return suggestions.members(current.user(), q);
    }

    @GET
    @Path("tags")
    @Operation("Suggest tags that begin with q, from the entries that you can see")
    public Suggestions tags(@QueryParam("q") @DefaultValue("") String q) {
        return suggestions.tags(current.user(), q);
    }
}
