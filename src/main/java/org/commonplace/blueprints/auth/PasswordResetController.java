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
import org.commonplace.core.Refusal;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.membership.AccountRecoveryService;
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

    public record RequestForm(String email) implements Form {}

    public record ResetForm(String token, String password) implements Form {}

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
            session.setDeviceCookie(recovery.reset(form.token(), form.password()));
            return done(msg("Your password is changed. Sign in with the new one."), links.to(".login"));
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
        models.put("member", recovery.validateResetLink(token)).put("token", token);
        return "auth/reset.jte";
    }
}
