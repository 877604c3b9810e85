package org.commonplace.blueprints.uploads;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Set;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Media;
import org.commonplace.core.media.MediaCategory;
import org.commonplace.core.media.MediaUseService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.text.Texts;
import org.commonplace.core.upload.PendingMediaService;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.request.AcceptsMedia;

/** Answers the script of {@code web/uploads.jte} with fragments of HTML. */
@UploadsBinding
@Controller
@Path("/uploads")
@ApplicationScoped
public class UploadsController extends PageController {
    @Inject
    ResumableUploadService resumable;

    @Inject
    PendingMediaService pending;

    @Inject
    MediaUseService uses;

    /** {@code upload} is the UUID of an earlier attempt at the same file, if there was one. */
    public record StartForm(String name, String size, String upload) implements Form {}

    /** {@code as} is {@code attachment}, {@code any}, or empty for a picture or a video. */
    public record FinishForm(String as, String upload, List<Upload> file) implements Form {
        Set<MediaCategory> accepted() {
            return switch (as) {
                case "attachment" -> Set.of(MediaCategory.ATTACHMENT);
                case "any" -> MediaCategory.ALL;
                default -> MediaCategory.VISUAL;
            };
        }
    }

    /** Continues the earlier upload if it still exists. */
    @POST
    @Path("start")
    public String start(StartForm form) {
        try {
            return show(resumable.progress(current.user(), form.upload()));
        } catch (Refusal.Missing expired) {
            return show(resumable.start(
                    current.user(), form.name(), Texts.number(form.size()).orElse(0L)));
        }
    }

    @POST
    @Path("part")
    public String part(
            @QueryParam("upload") @DefaultValue("") String upload,
            @QueryParam("offset") long offset,
            InputStream part) {
        return show(resumable.append(current.user(), upload, offset, part));
    }

    @POST
    @Path("finish")
    @AcceptsMedia({MediaCategory.PICTURE, MediaCategory.VIDEO, MediaCategory.ATTACHMENT})
    public String finish(FinishForm form) {
        Media media = pending.finish(current.user(), form.file(), form.upload(), form.accepted());
        models.put("media", media).put("sharedBefore", uses.isShownInAnEntry(media));
        return "uploads/tile.jte";
    }

    @POST
    @Path("cancel")
    public Response cancel(StartForm form) {
        resumable.discardIfPresent(current.user(), form.upload());
        return Response.noContent().build();
    }

    private String show(ResumableUploadService.Progress progress) {
        models.put("progress", progress);
        return "uploads/progress.jte";
    }
}
