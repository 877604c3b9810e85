package org.example.guestbook;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@Guestbook
@Path("/guestbook")
@ApplicationScoped
public class GuestbookController extends PageController {
    public record SignForm(String text, String place) implements Form {}

    @Inject
    Signatures signatures;

    @GET
    @Public
    @Controller
    public String index() {
        models.put("messages", signatures.newest(current.viewer()));
        return "guestbook/index.jte";
    }

    @POST
    @Controller
    public Response sign(SignForm form) {
        return forms.attempt(
                () -> {
                    signatures.sign(current.user(), form.text(), form.place());
                    return done("Thank you for signing.", links.to(".index"));
                },
                this::index);
    }
}
