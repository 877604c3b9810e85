package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import java.time.Clock;
import org.commonplace.blueprints.blog.model.PostChange;
import org.commonplace.core.entry.Status;
import org.commonplace.core.kind.MarkdownEntry;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.Public;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.kind.JsonKindResource;
import org.commonplace.web.request.QueryParameters;

@BlogBinding
@Path("/v2/posts")
@ApplicationScoped
public class PostsResource extends JsonKindResource<MarkdownEntry, PostChange, PostJson> {
    @Inject
    QueryParameters query;

    @Inject
    Clock clock;

    @GET
    @Public
    @Override
    @Operation(
            value = "List published posts, newest first, or with status=draft or scheduled your own",
            paged = true,
            query = @Operation.Query("status"))
    public PagedJson<PostJson> list() {
        String status = query.all().getOrDefault("status", "published");
        return page(service.published().withStatus(ExternalNames.parse(Status.class, status, "status")));
    }

    @Override
    protected PostJson json(MarkdownEntry post) {
        return PostJson.of(post, kinds, clock.instant());
    }
}
