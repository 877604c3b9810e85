package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.commonplace.kit.Registry;
import org.commonplace.kit.Route;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.Public;

/** Describes the API from its route table, so that the description cannot fall behind and covers extensions too. */
@Api
@Public
@Path("/openapi.json")
@Produces(APPLICATION_JSON)
@ApplicationScoped
public class OpenApiResource {
    @Inject
    Registry registry;

    @Inject
    SiteAddress address;

    @GET
    public String openApi() {
        List<Route> versioned = registry.routes().stream()
                .filter(route -> route.endpoint().matches("api\\.v\\d+\\..*"))
                .toList();
        return new OpenApiDocument().describe(versioned, address.base()).toString();
    }
}
