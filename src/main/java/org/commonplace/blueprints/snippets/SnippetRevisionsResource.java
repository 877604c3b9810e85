package org.commonplace.blueprints.snippets;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.commonplace.blueprints.snippets.file.FileDiff;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Public;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Path("/v2/snippets/{id}/revisions")
@ApplicationScoped
public class SnippetRevisionsResource extends ApiResource {
    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    SnippetService snippetService;

    public record RevisionList(List<SnippetQueryService.Saved> revisions) implements JsonOutput {}

    public record RevisionJson(int number, List<FileDiff> changes) implements JsonOutput {}

    @GET
    @Public
    @Operation("List a snippet's revisions, newest first")
    public RevisionList revisions(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        return new RevisionList(
                snippetQueries.history(snippetQueries.read(current.viewer(), snippetService.ref(id, key), null)));
    }

    @GET
    @Public
    @Path("{number}")
    @Operation("Read what a revision changed")
    public RevisionJson revision(
            @PathParam("id") long id, @PathParam("number") int number, @QueryParam("key") @Nullable String key) {
        return new RevisionJson(
                number,
                snippetQueries.changes(snippetQueries.read(current.viewer(), snippetService.ref(id, key), number)));
    }

    @DELETE
    @Operation(value = "Delete every revision but the latest", status = 204)
    public void forget(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        snippetService.deleteHistory(current.user(), snippetService.ref(id, key));
    }
}
