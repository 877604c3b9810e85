package org.commonplace.blueprints.blog;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.entry.Entries;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.jspecify.annotations.Nullable;

@Blog
@Controller
@Path("/blog/delete/{id}")
@ApplicationScoped
public class DeletionController extends PageController {
    @Inject
    Entries entries;

    public record DeletionForm(String version) implements Form {}

    @GET
    public String confirmDeletion(@PathParam("id") long id, @QueryParam("key") @Nullable String key) {
        models.put("entry", entries.findRemovable(current.user(), Post.ref(id, key)));
        return "blog/delete.jte";
    }

    @POST
    public Response delete(@PathParam("id") long id, @QueryParam("key") @Nullable String key, DeletionForm form) {
        return forms.attempt(
                () -> {
                    entries.delete(
                            current.user(),
                            Post.ref(id, key),
                            version -> form.version().equals(String.valueOf(version)));
                    return done("The post is deleted.", links.to(".index"));
                },
                () -> confirmDeletion(id, key));
    }
}
