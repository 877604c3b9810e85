package org.commonplace.blueprints.auth;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.blueprints.auth.oidc.OidcService;
import org.commonplace.blueprints.auth.security.SignInFlow;
import org.commonplace.core.account.User;
import org.commonplace.core.membership.Invite;
import org.commonplace.core.membership.InviteService;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.signin.PasswordStrengthChecker;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AuthBinding
@Public
@AlwaysPublic
@Controller
@Path("/auth/register")
@ApplicationScoped
public class SignUpController extends PageController {
    @Inject
    SignUpService signUp;

    @Inject
    SignInFlow flow;

    @Inject
    InviteService invites;

    @Inject
    OidcService oidc;

    @Inject
    RequestLanguage language;

    @Inject
    SiteProfileService site;

    public record SignUpForm(
            String username, String email, String password, String invite, String displayName, String timeZone)
            implements Form {}

    @GET
    public String register(@QueryParam("invite") @DefaultValue("") String invite) {
        return show(new SignUpForm(
                "", signUp.checkAllowed(invite).map(Invite::email).orElse(""), "", invite, "", ""));
    }

    @POST
    public Response submitRegistration(SignUpForm form) {
        return forms.attempt(
                () -> {
                    signUp.checkAllowed(form.invite());
                    PasswordStrengthChecker.refuseIfCommon(
                            form.password(),
                            "password",
                            site.cached().name(),
                            form.username(),
                            form.displayName(),
                            form.email());
                    User user = signUp.registerAndStartSetUp(new SignUpService.Request(
                            form.username(),
                            form.email(),
                            form.password(),
                            form.invite(),
                            form.displayName(),
                            form.timeZone(),
                            language.ofBrowser()));
                    return flow.afterJoining(user, true);
                },
                () -> show(form));
    }

    private String show(SignUpForm form) {
        Optional<Invite> invite = signUp.checkAllowed(form.invite());
        models.put("form", form)
                .put("inviter", invite.flatMap(invites::inviterOf).map(User::name))
                .put(
                        "suggestion",
                        form.username().matches("[\\w.-]*")
                                ? Optional.empty()
                                : signUp.suggestUsername(form.invite(), form.username()))
                .put("provider", oidc.settings().map(OidcSettings::name))
                .put("firstAdmin", invite.filter(Invite::isForAdmin).isPresent());
        return "auth/register.jte";
    }
}
