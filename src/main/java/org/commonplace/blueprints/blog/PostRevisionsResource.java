package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.Path;
import org.commonplace.blueprints.blog.model.PostService;
import org.commonplace.web.kind.RevisionsResource;

@BlogBinding
@Path("/v2/posts/{id}/revisions")
@ApplicationScoped
public class PostRevisionsResource extends RevisionsResource<PostService> {}
