package org.commonplace.blueprints.pwa;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.json.Json;
import jakarta.json.JsonObjectBuilder;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.kit.Links;
import org.commonplace.kit.Registry;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.appearance.Appearance;
import org.commonplace.web.feature.Features;
import org.commonplace.web.feature.ShareTarget;
import org.commonplace.web.file.Pictures;

/** Browsers ask for it without cookies. It tells a visitor of a private site nothing but the site's name and logo. */
@PwaBinding
@Public
@AlwaysPublic
@Path("/manifest.webmanifest")
@ApplicationScoped
public class ManifestResource {
    private static final String BACKGROUND = "#fbf8f2";

    @Inject
    SiteProfileService site;

    @Inject
    Registry registry;

    @Inject
    Features features;

    @Inject
    Pictures pictures;

    @Inject
    Links links;

    @GET
    public Response manifest() {
        String home = links.to("main.index").href();
        Appearance appearance = new Appearance(site.cached(), links);
        String name = appearance.site().name();
        JsonObjectBuilder manifest = Json.createObjectBuilder()
                .add("id", home)
                .add("name", name)
                .add("short_name", name)
                .add("start_url", home)
                .add("scope", home)
                .add("display", "standalone")
                .add("background_color", BACKGROUND)
                .add("theme_color", BACKGROUND)
                .add(
                        "icons",
                        Json.createArrayBuilder()
                                .add(icon(appearance, LogoSize.ICON_192, "any"))
                                .add(icon(appearance, LogoSize.ICON_512, "any"))
                                .add(icon(appearance, LogoSize.MASKABLE, "maskable")));
        shareEndpoint().ifPresent(endpoint -> manifest.add("share_target", shareTarget(endpoint)));
        return Response.ok(manifest.build().toString(), "application/manifest+json;charset=UTF-8")
                .build();
    }

    private static JsonObjectBuilder icon(Appearance appearance, LogoSize size, String purpose) {
        return Json.createObjectBuilder()
                .add("src", appearance.icon(size))
                .add("sizes", size.height() + "x" + size.height())
                .add("type", "image/png")
                .add("purpose", purpose);
    }

    private Optional<String> shareEndpoint() {
        return registry.mounts().stream()
                .flatMap(mount -> mount.blueprint().values(ShareTarget.class).stream()
                        .map(target -> mount.name() + target.endpoint()))
                .filter(endpoint ->
                        registry.routes(endpoint).stream().noneMatch(route -> features.isHidden(route.resource())))
                .findFirst();
    }

    private JsonObjectBuilder shareTarget(String endpoint) {
        List<String> types = List.of(pictures.offer().pictureAndVideoTypes().split(","));
        return Json.createObjectBuilder(Map.of(
                "action",
                links.to(endpoint).href(),
                "method",
                "POST",
                "enctype",
                MediaType.MULTIPART_FORM_DATA,
                "params",
                Map.of(
                        "title",
                        "title",
                        "text",
                        "text",
                        "url",
                        "url",
                        "files",
                        List.of(Map.of("name", "file", "accept", types)))));
    }
}
