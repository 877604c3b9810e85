package org.commonplace.blueprints.pwa;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.io.ByteArrayInputStream;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.appearance.AccentPalette;
import org.commonplace.core.appearance.Colour;
import org.commonplace.core.appearance.LogoService;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.site.Logo;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.file.Downloads;
import org.commonplace.web.request.QueryParameters;

/** Serves the logo and the style sheets that admins have chosen. A private site's sign-in page needs all but the custom CSS. */
@PwaBinding
@Public
@Path("/appearance")
@ApplicationScoped
public class AppearanceResource {
    private static final String CSS = "text/css;charset=UTF-8";

    @Inject
    SiteProfileService site;

    @Inject
    LogoService logos;

    @Inject
    Downloads downloads;

    @Inject
    QueryParameters query;

    @GET
    @AlwaysPublic
    @Path("logo/{name}")
    public Response logo(@PathParam("name") String name) {
        LogoSize size = LogoSize.byFileName(name).orElseThrow(Refusal.Missing::new);
        Logo logo = site.cached().logo().orElseThrow(Refusal.Missing::new);
        return send(name, Format.PNG.mediaType(), logo.version(), logos.read(logo, size));
    }

    @GET
    @AlwaysPublic
    @Path("accent.css")
    public Response accentCss() {
        Optional<String> accent = site.cached().accent();
        String css =
                accent.flatMap(Colour::parse).map(AccentPalette::styleSheet).orElse("");
        return send("accent.css", CSS, accent.map(hex -> hex.substring(1)).orElse(""), css.getBytes(UTF_8));
    }

    @GET
    @Path("custom.css")
    public Response customCss() {
        SiteProfile profile = site.cached();
        return send("custom.css", CSS, profile.cssVersion(), profile.css().getBytes(UTF_8));
    }

    /** Browsers keep the current version for a day and no longer, because a new release may derive other shades from the same colour. */
    private Response send(String name, String type, String version, byte[] content) {
        boolean isCurrent = !version.isEmpty() && query.get("v").equals(Optional.of(version));
        Response file = downloads.send(new Downloads.Sent(
                type,
                Downloads.disposition(false, name),
                UUID.nameUUIDFromBytes(content).toString(),
                content.length,
                () -> new ByteArrayInputStream(content)));
        return Response.fromResponse(file)
                .header(HttpHeaders.CACHE_CONTROL, isCurrent ? "private, max-age=86400" : "private, no-cache")
                .build();
    }
}
