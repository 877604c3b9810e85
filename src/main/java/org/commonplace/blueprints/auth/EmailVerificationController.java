package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.membership.AccountRecoveryService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AuthBinding
@Controller
@Path("/auth/verify")
@ApplicationScoped
public class EmailVerificationController extends PageController {
    @Inject
    AccountRecoveryService recovery;

    public record VerificationForm(String token) implements Form {}

    /** Only shows a confirmation form, because email scanners open every link in a message. */
    @GET
    @Public
    @AlwaysPublic
    public String verification(@QueryParam("token") @DefaultValue("") String token) {
        models.put("token", token);
        return "auth/verify.jte";
    }

    @POST
    @Public
    @AlwaysPublic
    public Response verify(VerificationForm form) {
        return done(msg("{email} is confirmed.", recovery.verify(form.token()).email()), links.to("main.index"));
    }

    @POST
    @Path("again")
    public Response askForVerification() {
        recovery.requestVerification(current.user());
        return done(msg("A link is on its way to {email}.", current.user().email()), links.to(".notifications"));
    }
}
