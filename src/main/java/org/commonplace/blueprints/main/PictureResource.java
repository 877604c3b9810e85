package org.commonplace.blueprints.main;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.File;
import java.nio.file.Files;
import java.util.UUID;
import java.util.logging.Logger;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.Public;
import org.commonplace.web.PublicWithKey;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.Downloads;
import org.jspecify.annotations.Nullable;

/** Serves pictures. Browsers revalidate on every use, and get a 304 only while the viewer may still see the picture. */
@MainBinding
@Public
@PublicWithKey
@Download
@Path("/media/{uuid}/{rendition}")
@ApplicationScoped
public class PictureResource {
    private static final Logger LOG = Logger.getLogger(PictureResource.class.getName());

    @Inject
    MediaQueryService library;

    @Inject
    MediaFolder folder;

    @Inject
    Downloads downloads;

    @Inject
    CurrentUser current;

    @GET
    public Response picture(
            @PathParam("uuid") String name,
            @PathParam("rendition") String renditionName,
            @QueryParam("key") @Nullable String key) {
        UUID uuid = Texts.uuid(name)
                .filter(found -> ExternalNames.all(Rendition.class).contains(renditionName))
                .orElseThrow(Refusal.Missing::new);
        Rendition rendition = ExternalNames.parse(Rendition.class, renditionName, "rendition");
        Media media = library.find(current.viewer(), uuid, rendition, key);
        File file = folder.file(media, rendition).toFile();
        if (!file.isFile()) {
            LOG.warning("A picture's file is missing: " + file);
            throw new Refusal.Missing();
        }
        return downloads.send(new Downloads.Sent(
                media.format(rendition).mediaType(),
                Downloads.disposition(rendition == Rendition.ORIGINAL, media.fileName(rendition)),
                uuid + "-" + renditionName,
                file.length(),
                () -> Files.newInputStream(file.toPath())));
    }
}
