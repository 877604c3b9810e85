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
import org.commonplace.blueprints.auth.security.SignInMethodService;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.membership.AccountRecoveryService;
import org.commonplace.core.signin.PasswordStrengthChecker;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.AlwaysPublic;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.BrowserSession;

@AuthBinding
@Public
@AlwaysPublic
@Controller
@Path("/auth/reset")
@ApplicationScoped
public class PasswordResetController extends PageController {
    @Inject
    AccountRecoveryService recovery;

    @Inject
    Mailer mailer;

    @Inject
    BrowserSession session;

    @Inject
    SignInMethodService methods;

    @Inject
    SiteProfileService site;

    public record RequestForm(String email) implements Form {}

    public record ResetForm(String token, String password, String code) implements Form {}

    /** With a reset token, asks for the new password. Without one, asks for the email address to send a reset link to. */
    @GET
    public Response reset(@QueryParam("token") @DefaultValue("") String token) {
        return token.isEmpty()
                ? Response.ok(showRequestForm()).build()
                : forms.attempt(() -> Response.ok(showNewPasswordForm(token)).build(), this::showRequestForm);
    }

    @POST
    public Response askForReset(RequestForm form) {
        return forms.attempt(
                () -> {
                    recovery.requestReset(form.email(), session.caller());
                    return done(
                            msg("If that address has an account here, a link is on its way to it."),
                            links.to(".login"));
                },
                this::showRequestForm);
    }

    @POST
    @Path("password")
    public Response submitReset(ResetForm form) {
        try {
            PasswordStrengthChecker.refuseIfCommon(
                    form.password(), "password", site.cached().name(), recovery.validateResetLink(form.token()));
            User member = recovery.reset(Viewer.ANONYMOUS, form.token(), form.password(), form.code());
            session.setDeviceCookie(member);
            if (!methods.of(member).hasOthersThanPassword()) {
                return done(msg("Your password is changed. Sign in with the new one."), links.to(".login"));
            }

            return done(
                    msg(
                            "Your password is changed. Sign in with the new one, and check that the passkeys and linked accounts are all yours."),
                    links.to(".login")
                            .query("next", links.to("auth.security.overview").href()));
        } catch (Refusal refusal) {
            return forms.refused(
                    refusal, refusal.problems().has("token") ? showRequestForm() : showNewPasswordForm(form.token()));
        }
    }

    private String showRequestForm() {
        models.put("canMail", mailer.isAvailable());
        return "auth/forgot.jte";
    }

    private String showNewPasswordForm(String token) {
        User member = recovery.validateResetLink(token);
        models.put("member", member)
                .put("token", token)
                .put("needsCode", methods.of(member).totp());
        return "auth/reset.jte";
    }
}
