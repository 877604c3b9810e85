package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.Upload;
import org.commonplace.core.settings.Limits;
import org.commonplace.kit.Link;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

@PhotosBinding
@Controller
@Path("/photos")
@ApplicationScoped
public class PhotoUploadController extends PageController {
    @Inject
    PhotoService photoService;

    @Inject
    AlbumService albums;

    @Inject
    Kinds kinds;

    @Inject
    Limits limits;

    @GET
    @Path("new")
    public String choose(@QueryParam("album") @Nullable Long album) {
        return page(PhotoForm.blank(
                Optional.ofNullable(album)
                        .map(id -> albums.readOwn(current.user(), albums.ref(id, null))
                                .entry()),
                startingAudience()));
    }

    /** If one file is rejected, the others are still uploaded. */
    @POST
    @Path("new")
    public Response upload(PhotoForm sent) {
        PhotoForm form = sent;
        List<Photo> saved = new ArrayList<>();
        Problems problems = new Problems().check(!sent.file().isEmpty(), "file", msg("Choose at least one picture"));
        for (Upload upload : sent.file()) {
            try {
                Photo photo = photoService.create(current.user(), upload, form.toChange(), form.newAlbum());
                saved.add(photo);
                form = form.withAlbumOf(photo);
            } catch (Refusal refusal) {
                if (saved.isEmpty()
                        && (sent.file().size() == 1 || !refusal.problems().has("file"))) {
                    return forms.refused(refusal, page(form));
                }
                problems.add("file", msg("{file}: {problem}", upload.name(), refusal.text()));
            }
        }
        if (problems.isEmpty()) {
            return done(
                    msg("{count, plural, one {# photo added.} other {# photos added.}}", saved.size()),
                    redirectTarget(saved));
        }
        models.put("kept", saved.size());
        return forms.refused(new Refusal.Invalid(problems), page(form));
    }

    /** Uploads one file. The page's script sends the files one at a time. */
    @POST
    @Path("new/one")
    public String uploadOne(PhotoForm form) {
        models.put(
                "photo",
                photoService.create(
                        current.user(), Upload.only(form.file(), "file"), form.toChange(), form.newAlbum()));
        return "photos/uploaded.jte";
    }

    private Link redirectTarget(List<Photo> photos) {
        Long album = photos.get(0).albumId();
        if (album != null) {
            return links.to(".album", album);
        }
        return photos.size() == 1 ? kinds.link(photos.get(0).entry()) : links.to(".index");
    }

    private String page(PhotoForm form) {
        models.put("form", form)
                .put("albums", albums.listByAuthor(current.user()))
                .put("limits", limits);
        return "photos/upload.jte";
    }
}
