package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.MediaResponses;
import org.jspecify.annotations.Nullable;

/** Serves pictures, videos and attachments. Browsers revalidate on every use, and get a 304 only while the viewer may still see the file. */
@MainBinding
@Public
@PublicWithKey
@Download
@Path("/media/{uuid}/{rendition}")
@ApplicationScoped
public class PictureResource {

    @Inject
    MediaQueryService library;

    @Inject
    MediaResponses responses;

    @Inject
    CurrentUser current;

    @GET
    @AllowedWithoutSecondFactor
    public Response picture(
            @PathParam("uuid") String name,
            @PathParam("rendition") String renditionName,
            @QueryParam("key") @Nullable String key) {
        UUID uuid = Texts.uuid(name)
                .filter(found -> ExternalNames.all(Rendition.class).contains(renditionName))
                .orElseThrow(Refusal.Missing::new);
        Rendition rendition = ExternalNames.parse(Rendition.class, renditionName, "rendition");
        return responses.send(library.access(current.viewer(), uuid, rendition, key), rendition);
    }
}
