package org.commonplace.blueprints.auth;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.commonplace.blueprints.auth.security.SignInMethodService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.membership.AccountSecurityService;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.signin.PasswordStrengthChecker;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;
import org.commonplace.web.session.BrowserSession;

@AuthBinding
@Controller
@Path("/auth/settings")
@ApplicationScoped
public class AccountSettingsController extends PageController {
    @Inject
    RequestLanguage language;

    @Inject
    UserService users;

    @Inject
    AccountSecurityService changes;

    @Inject
    BrowserSession session;

    @Inject
    ReauthenticationService reauthentication;

    @Inject
    SiteProfileService site;

    @Inject
    SignInMethodService methods;

    public record ProfileForm(String displayName, String bio, String language) implements Form {}

    public record EmailForm(String email, String password) implements Form {}

    public record PasswordForm(String currentPassword, String newPassword) implements Form {}

    @GET
    public String settings() {
        User user = current.user();
        models.put(
                        "profile",
                        new ProfileForm(
                                user.displayName(), user.bio(), user.language().orElse("")))
                .put("email", user.canReceiveEmail() ? user.email() : "")
                .put("signInAgain", reauthentication.needsNewSignIn(current.credential()));
        return "auth/settings.jte";
    }

    @POST
    @Path("profile")
    public Response saveProfile(ProfileForm form) {
        return save(
                () -> language.switchTo(users.updateProfile(
                        current.user(),
                        Optional.of(form.displayName()),
                        Optional.of(form.bio()),
                        Optional.of(form.language()))),
                msg("Your profile is saved."),
                Map.of("profile", form));
    }

    @POST
    @Path("email")
    public Response saveEmail(EmailForm form) {
        return save(
                () -> changes.changeEmail(current.credential(), form.email(), form.password(), session.caller())
                        ? msg("Your e-mail address is changed. Confirm it with the link that was mailed there.")
                        : msg("Your e-mail address is changed."),
                Map.of("email", form.email()));
    }

    @POST
    @Path("password")
    public Response savePassword(PasswordForm form) {
        return save(
                () -> {
                    PasswordStrengthChecker.refuseIfCommon(
                            form.newPassword(), "new_password", site.cached().name(), current.user());
                    session.setDeviceCookie(changes.changePassword(
                            current.credential(), form.currentPassword(), form.newPassword(), session.caller()));
                },
                current.user().hasPassword() && methods.of(current.user()).hasOthersThanPassword()
                        ? msg(
                                "Your password is changed. Your other sessions and your API tokens have ended. Your passkeys and linked accounts still work, so check them under Security.")
                        : msg("Your password is changed. Your other sessions and your API tokens have ended."),
                Map.of());
    }

    private Response save(Runnable change, Message message, Map<String, Object> submitted) {
        return save(
                () -> {
                    change.run();
                    return message;
                },
                submitted);
    }

    private Response save(Supplier<Message> change, Map<String, Object> submitted) {
        return forms.attempt(() -> done(change.get(), links.to(".settings")), () -> {
            String template = settings();
            submitted.forEach(models::put);
            return template;
        });
    }
}
