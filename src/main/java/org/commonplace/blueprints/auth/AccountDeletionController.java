package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.core.membership.AccountSecurityService;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.BrowserSession;

@AuthBinding
@Controller
@Path("/auth/delete")
@ApplicationScoped
public class AccountDeletionController extends PageController {
    @Inject
    AccountSecurityService changes;

    @Inject
    BrowserSession session;

    @Inject
    ReauthenticationService reauthentication;

    public record LeavingForm(String password) implements Form {}

    @GET
    public String leaving() {
        models.put("signInAgain", reauthentication.needsNewSignIn(current.credential()));
        return "auth/leave.jte";
    }

    @POST
    public Response leave(LeavingForm form) {
        return forms.attempt(
                () -> {
                    changes.deleteAccount(current.credential(), form.password(), session.caller());
                    session.clearCookie();
                    return done(msg("Your account is deleted."), links.to("main.index"));
                },
                this::leaving);
    }
}
