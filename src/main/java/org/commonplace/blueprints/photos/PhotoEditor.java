package org.commonplace.blueprints.photos;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.Refusal;
import org.commonplace.web.entry.Kinds;
import org.commonplace.web.json.Versions;
import org.commonplace.web.page.PageController;

@Photos
@Controller
@Path("/photos/{id}/edit")
@ApplicationScoped
public class PhotoEditor extends PageController {
    @Inject
    PhotoReader reader;

    @Inject
    PhotoWriter writer;

    @Inject
    Albums albums;

    @Inject
    Kinds kinds;

    @GET
    public String edit(@PathParam("id") long id) {
        Photo photo = own(id);
        return editor(photo, PhotoForm.of(photo), String.valueOf(photo.entry().version()));
    }

    @POST
    public Response update(@PathParam("id") long id, PhotoForm form) {
        try {
            Photo saved = writer.update(
                    current.user(), Photo.ref(id, null), Versions.opened(form.version()), form.toChange());
            return done("Saved.", kinds.link(saved.entry()));
        } catch (Refusal.Invalid invalid) {
            return forms.refused(invalid, editor(own(id), form, form.version()));
        } catch (Refusal.Stale stale) {
            Photo theirs = own(id);
            models.put("conflict", true);
            return forms.refused(
                    stale, editor(theirs, form, String.valueOf(theirs.entry().version())));
        }
    }

    private Photo own(long id) {
        return reader.readOwn(current.user(), Photo.ref(id, null));
    }

    private String editor(Photo photo, PhotoForm form, String version) {
        models.put("photo", photo).put("form", form).put("version", version).put("albums", albums.of(current.user()));
        return "photos/edit.jte";
    }
}
