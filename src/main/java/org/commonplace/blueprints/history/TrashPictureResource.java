package org.commonplace.blueprints.history;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaQueryService;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.trash.TrashService;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.file.Download;
import org.commonplace.web.file.MediaResponses;

/** Serves the one thumbnail by which an author recognises an entry in the bin. The entry's own files are not served. */
@HistoryBinding
@Download
@Path("/trash/{id}/thumbnail")
@ApplicationScoped
public class TrashPictureResource {
    @Inject
    TrashService trash;

    @Inject
    MediaResponses responses;

    @Inject
    CurrentUser current;

    @GET
    public Response thumbnail(@PathParam("id") long id) {
        Media picture = Optional.ofNullable(
                        trash.pictures(current.user(), List.of(id)).get(id))
                .orElseThrow(Refusal.Missing::new);
        return responses.send(new MediaQueryService.Access(picture, false), Rendition.THUMBNAIL);
    }
}
