package org.commonplace.blueprints.auth.security;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.commonplace.blueprints.auth.oidc.OidcService;
import org.commonplace.blueprints.auth.passkey.PasskeyService;
import org.commonplace.core.account.User;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.totp.TotpSetupService;
import org.commonplace.web.AllowedWithoutSecondFactor;
import org.commonplace.web.SecondFactorRule;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.BrowserSession;

/** The settings page on which a member manages passkeys, the authenticator app and linked accounts. */
@SecurityBinding
@AllowedWithoutSecondFactor
@Controller
@Path("/auth/security")
@ApplicationScoped
public class SecurityController extends PageController {
    @Inject
    SignInMethodService methods;

    @Inject
    PasskeyService passkeys;

    @Inject
    TotpSetupService totp;

    @Inject
    OidcService oidc;

    @Inject
    ReauthenticationService reauthentication;

    @Inject
    SecondFactorRule secondFactor;

    @Inject
    BrowserSession session;

    public record NewPasskeyForm(String credential) implements Form {}

    public record NameForm(String name) implements Form {}

    public record CodeForm(String code) implements Form {}

    @GET
    public String overview() {
        models.put("methods", methods.of(current.user()))
                .put("recent", reauthentication.isRecent(current.credential()))
                .put("required", secondFactor.isUnmet())
                .put("party", passkeys.party())
                .put("options", passkeys.creationOptions(current.user()))
                .put("provider", oidc.settings().map(OidcSettings::name));
        return "auth/security.jte";
    }

    /** The passkey is named after the browser, so that adding one asks nothing. */
    @POST
    @Path("passkeys")
    public Response addPasskey(NewPasskeyForm form) {
        return change(
                member -> passkeys.add(member, session.browserName(), form.credential()),
                msg("Your passkey is added. Next time, choose “Sign in with a passkey”."));
    }

    @POST
    @Path("passkeys/{id}")
    public Response renamePasskey(@PathParam("id") long id, NameForm form) {
        models.put("renaming", id);
        return change(member -> passkeys.rename(member, id, form.name()), msg("Saved."));
    }

    @POST
    @Path("passkeys/{id}/remove")
    public Response removePasskey(@PathParam("id") long id) {
        return change(
                member -> methods.removePasskey(member, id),
                msg("The passkey is removed. You can delete it from its device too."));
    }

    @POST
    @Path("identities/{id}/remove")
    public Response unlinkIdentity(@PathParam("id") long id) {
        return change(member -> methods.unlink(member, id), msg("That account is unlinked."));
    }

    /** Renders the page instead of redirecting, so that no address shows the secret. */
    @POST
    @Path("totp")
    public Response startTotp() {
        return withRecentSignIn(
                member -> Response.ok(showEnrolment(totp.start(member))).build());
    }

    /** Installing an app may take longer than a sign-in stays recent. So the code is proof enough, but only a recent session sees the secret again. */
    @POST
    @Path("totp/confirm")
    public Response confirmTotp(CodeForm form) {
        return forms.attempt(
                () -> showRecoveryCodes(totp.confirm(current.user(), Optional.of(current.credential()), form.code())),
                () -> totp.findPending(current.user())
                        .map(enrolment -> {
                            models.put("showSecret", reauthentication.isRecent(current.credential()));
                            return showEnrolment(enrolment);
                        })
                        .orElseGet(this::overview));
    }

    @POST
    @Path("totp/recovery-codes")
    public Response replaceRecoveryCodes() {
        return withRecentSignIn(member -> showRecoveryCodes(totp.replaceRecoveryCodes(member)));
    }

    @POST
    @Path("totp/remove")
    public Response removeTotp() {
        return change(totp::disable, msg("Signing in no longer asks for a code."));
    }

    private String showEnrolment(TotpSetupService.Enrolment enrolment) {
        models.put("enrolment", enrolment);
        return "auth/totpSetup.jte";
    }

    private Response showRecoveryCodes(List<String> codes) {
        models.put("codes", codes);
        return Response.ok("auth/recoveryCodes.jte").build();
    }

    private Response change(Consumer<User> action, Message outcome) {
        return withRecentSignIn(member -> {
            action.accept(member);
            return done(outcome, links.to(".overview"));
        });
    }

    private Response withRecentSignIn(Function<User, Response> action) {
        return forms.attempt(() -> action.apply(reauthentication.requireRecent(current.credential())), this::overview);
    }
}
