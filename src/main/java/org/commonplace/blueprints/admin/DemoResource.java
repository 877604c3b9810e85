package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.admin.model.DemoService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@AdminBinding
@Operable
@Path("/v2/admin/demo")
@ApplicationScoped
public class DemoResource extends ApiResource {
    @Inject
    DemoService demo;

    public record DemoJson(@Inline DemoService.Filled filled, String url) implements JsonOutput {}

    @POST
    @Operation(
            value = "Fill a site that has no entries with sample members and content",
            status = 201,
            returns = DemoJson.class)
    public Response addDemo() {
        Link home = links.to("main.index");
        return home.created(new DemoJson(demo.fill(current.user()), home.absolute()))
                .build();
    }

    @DELETE
    @Operation(value = "Delete the sample members and everything of theirs", status = 204)
    public void removeDemo() {
        demo.remove(current.user());
    }
}
