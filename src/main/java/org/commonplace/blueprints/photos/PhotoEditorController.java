package org.commonplace.blueprints.photos;

import static org.commonplace.core.i18n.Message.msg;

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
import org.commonplace.blueprints.photos.model.PhotoChange;
import org.commonplace.web.kind.KindController;

@PhotosBinding
@Controller
@Path("/photos/{id}/edit")
@ApplicationScoped
public class PhotoEditorController extends KindController<Photo, PhotoChange> {
    @Inject
    AlbumService albums;

    @GET
    public String edit(@PathParam("id") long id) {
        Photo photo = readOwn(id);
        return editor(photo, PhotoForm.of(photo));
    }

    @POST
    public Response update(@PathParam("id") long id, PhotoForm form) {
        return forms.attempt(
                () -> done(msg("Saved."), save(id, form.version(), form.toChange())), () -> editor(readOwn(id), form));
    }

    private String editor(Photo photo, PhotoForm form) {
        models.put("photo", photo).put("form", form).put("albums", albums.listOpenTo(current.user()));
        return "photos/edit.jte";
    }
}
