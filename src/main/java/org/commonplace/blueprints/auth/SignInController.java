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
import org.commonplace.blueprints.auth.oidc.OidcService;
import org.commonplace.blueprints.auth.passkey.PasskeyService;
import org.commonplace.blueprints.auth.security.SignInFlow;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.signin.SignInService;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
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
    Mailer mailer;

    @Inject
    SignInFlow flow;

    @Inject
    PasskeyService passkeys;

    @Inject
    OidcService oidc;

    public record SignInForm(String username, String password, boolean remember, String next) implements Form {}

    /** A member who is signed in comes here to confirm who they are, which replaces their session with a recent one. */
    @GET
    @Public
    @Path("login")
    @AlwaysPublic
    public String login(@QueryParam("next") @DefaultValue("") String next) {
        return show(
                current.viewer().isSignedIn()
                        ? new SignInForm(
                                current.user().username(),
                                "",
                                current.credential().isRemembered(),
                                next)
                        : new SignInForm("", "", true, next));
    }

    @POST
    @Public
    @Path("login")
    @AlwaysPublic
    public Response submitLogin(@QueryParam("next") @DefaultValue("") String next, SignInForm form) {
        return forms.attempt(
                () -> flow.afterFirstFactor(
                        signIn.authenticate(form.username(), form.password(), session.caller()),
                        form.remember(),
                        form.next().isEmpty() ? next : form.next()),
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
    @AllowedWithoutSecondFactor
    public Response submitLogout() {
        session.end();
        return done(msg("You are signed out."), links.to("main.index"));
    }

    private String show(SignInForm form) {
        models.put("form", form)
                .put("canMail", mailer.isAvailable())
                .put("passkeyOptions", passkeys.requestOptions())
                .put("provider", oidc.settings().map(OidcSettings::name));
        return "auth/login.jte";
    }
}
