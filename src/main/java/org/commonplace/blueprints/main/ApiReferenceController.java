package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.kit.Registry;
import org.commonplace.kit.SiteAddress;
import org.commonplace.web.Public;
import org.commonplace.web.cache.Cached;
import org.commonplace.web.openapi.ApiReference;
import org.commonplace.web.openapi.OpenApiDocumentBuilder;
import org.commonplace.web.page.PageController;

@MainBinding
@Public
@Cached
@Controller
@Path("/about/api")
@ApplicationScoped
public class ApiReferenceController extends PageController {
    @Inject
    Registry registry;

    @Inject
    SiteAddress address;

    @GET
    public String reference() {
        models.put("reference", ApiReference.of(OpenApiDocumentBuilder.build(registry, address.base())));
        return "main/reference.jte";
    }
}
