package org.commonplace.blueprints.pwa;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.kit.Links;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.appearance.Appearance;

/** Serves the service worker, whose scope is the folder that it is in, and the page that it shows when the site cannot be reached. */
@PwaBinding
@Public
@AlwaysPublic
@Path("/")
@ApplicationScoped
public class ServiceWorkerResource {
    @Inject
    Links links;

    @Inject
    SiteProfileService profiles;

    /** The script names its files by their hashes, so browsers install it again whenever one of them changes. */
    @GET
    @Path("service-worker.js")
    public Response serviceWorker() {
        Appearance appearance = new Appearance(profiles.cached(), links);
        List<String> files = new ArrayList<>(List.of(
                links.toStatic("main/site.css").href(),
                links.toStatic("main/forms.css").href(),
                appearance.icon(LogoSize.FAVICON)));
        appearance.accentStyleSheet().ifPresent(files::add);
        JsonObject site = Json.createObjectBuilder()
                .add("offline", links.to(".offline").href())
                .add("icon", appearance.icon(LogoSize.ICON_192))
                .add("files", Json.createArrayBuilder(files))
                .build();
        String script = "self.site = %s;\nimportScripts(%s);\n"
                .formatted(
                        site, Json.createValue(links.toStatic("pwa/worker.js").href()));
        return Response.ok(script, "text/javascript;charset=UTF-8").build();
    }

    @GET
    @Controller
    @Path("offline")
    public String offline() {
        return "pwa/offline.jte";
    }
}
