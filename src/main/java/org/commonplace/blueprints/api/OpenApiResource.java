package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registry;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.Public;
import org.commonplace.web.openapi.OpenApiDocumentBuilder;

@ApiBinding
@Public
@Path("/")
@ApplicationScoped
public class OpenApiResource {
    @Inject
    Registry registry;

    @Inject
    SiteAddress address;

    @Inject
    Links links;

    @GET
    @Path("openapi.json")
    @Produces(APPLICATION_JSON)
    public String openApi() {
        return OpenApiDocumentBuilder.build(registry, address.base()).toString();
    }

    /** Redirects to the API reference page, because people expect to find it at this URL. */
    @GET
    @Path("docs")
    public Response docs() {
        return links.to("main.reference").redirect();
    }
}
