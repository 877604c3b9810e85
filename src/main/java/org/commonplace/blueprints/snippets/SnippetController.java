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
import org.commonplace.blueprints.snippets.model.SnippetChange;
import org.commonplace.blueprints.snippets.model.SnippetQueryService;
import org.commonplace.blueprints.snippets.model.SnippetService;
import org.commonplace.web.Pager;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.kind.KindController;
import org.jspecify.annotations.Nullable;

@SnippetsBinding
@Controller
@Path("/snippets")
@ApplicationScoped
public class SnippetController extends KindController<Snippet, SnippetChange> {
    @Inject
    SnippetQueryService snippetQueries;

    @Inject
    SnippetService snippetService;

    @GET
    @Public
    @Cached
    public String index() {
        loadListing(service.published(), Pager.ENTRIES);
        return "snippets/index.jte";
    }

    @GET
    @Public
    @Cached
    @Path("{id}")
    @PublicWithKey
    public String snippet(
            @PathParam("id") long id,
            @QueryParam("revision") @Nullable Integer revision,
            @QueryParam("key") @Nullable String key) {
        Snippet snippet = withDiscussion(snippetQueries.read(current.viewer(), service.ref(id, key), revision));
        models.put("snippet", snippet).put("source", entries.findListed(current.viewer(), snippet.forkedFrom()));
        return "snippets/snippet.jte";
    }

    @POST
    @Path("{id}/fork")
    public Response fork(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        Snippet copy = snippetService.fork(current.user(), service.ref(id, key));
        return done(msg("Forked. This copy is yours to change."), copy);
    }
}
