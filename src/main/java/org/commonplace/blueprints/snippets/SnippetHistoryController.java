package org.commonplace.blueprints.snippets;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.snippets.model.Snippet;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Controller
@Path("/snippets/{id}/history")
@ApplicationScoped
public class SnippetHistoryController extends PageController {
    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    SnippetService snippetService;

    /** Shows the list of revisions and the changes in one of them. */
    @GET
    @Public
    @PublicWithKey
    public String history(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("key") @Nullable String key) {
        Snippet snippet = snippetQueries.read(current.viewer(), snippetService.ref(id, key), revision);
        models.put("snippet", snippet)
                .put("history", snippetQueries.history(snippet))
                .put("changes", snippetQueries.changes(snippet));
        return "snippets/history.jte";
    }

    @POST
    @Path("forget")
    public Response forget(@PathParam("id") long id) {
        snippetService.deleteHistory(current.user(), snippetService.ref(id, null));
        return done(msg("The earlier revisions are gone."), links.to(".history", id));
    }
}
