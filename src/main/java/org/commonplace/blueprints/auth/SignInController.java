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
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.signin.SignInService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.page.ReturnPath;
import org.commonplace.web.session.BrowserSession;

@AuthBinding
@Controller
@Path("/auth")
@ApplicationScoped
public class SignInController extends PageController {
    @Inject
    SignInService signIn;

    @Inject
    BrowserSession session;

    @Inject
    ReturnPath returnPath;

    @Inject
    Mailer mailer;

    public record SignInForm(String username, String password, boolean remember, String next) implements Form {}

    @GET
    @Public
    @Path("login")
    @AlwaysPublic
    public String login(@QueryParam("next") @DefaultValue("") String next) {
        return show(new SignInForm("", "", true, next));
    }

    @POST
    @Public
    @Path("login")
    @AlwaysPublic
    public Response submitLogin(@QueryParam("next") @DefaultValue("") String next, SignInForm form) {
        return forms.attempt(
                () -> {
                    session.start(
                            signIn.authenticate(form.username(), form.password(), session.caller()), form.remember());
                    return returnPath.redirectTo(form.next().isEmpty() ? next : form.next());
                },
                () -> show(form));
    }

    /** This route is public so that an anonymous visitor is not asked to sign in just to sign out. */
    @GET
    @Public
    @Path("logout")
    @AlwaysPublic
    public Response logout() {
        return current.viewer().isSignedIn()
                ? Response.ok("auth/logout.jte").build()
                : links.to("main.index").redirect();
    }

    @POST
    @Path("logout")
    public Response submitLogout() {
        session.end();
        return done(msg("You are signed out."), links.to("main.index"));
    }

    private String show(SignInForm form) {
        models.put("form", form).put("canMail", mailer.isAvailable());
        return "auth/login.jte";
    }
}
