package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.photos.model.AlbumService;
import org.commonplace.blueprints.photos.model.Photo;
import org.commonplace.blueprints.photos.model.PhotoQueryService;
import org.commonplace.blueprints.photos.model.PhotoService;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Versions;
import org.commonplace.web.page.PageController;

@PhotosBinding
@Controller
@Path("/photos/{id}/edit")
@ApplicationScoped
public class PhotoEditorController extends PageController {
    @Inject
    PhotoQueryService photoQueries;

    @Inject
    PhotoService photoService;

    @Inject
    AlbumService albums;

    @Inject
    Kinds kinds;

    @GET
    public String edit(@PathParam("id") long id) {
        Photo photo = readOwn(id);
        return editor(photo, PhotoForm.of(photo));
    }

    @POST
    public Response update(@PathParam("id") long id, PhotoForm form) {
        return forms.attempt(
                () -> done(
                        "Saved.",
                        kinds.link(photoService
                                .update(
                                        current.user(),
                                        Photo.ref(id, null),
                                        Versions.opened(form.version()),
                                        form.toChange())
                                .entry())),
                () -> editor(readOwn(id), form));
    }

    private Photo readOwn(long id) {
        return photoQueries.readOwn(current.user(), Photo.ref(id, null));
    }

    private String editor(Photo photo, PhotoForm form) {
        models.put("photo", photo).put("form", form).put("albums", albums.listByAuthor(current.user()));
        return "photos/edit.jte";
    }
}
