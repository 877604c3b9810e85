package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.totp.TotpSetupService;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@AdminBinding
@Controller
@Path("/admin/site")
@ApplicationScoped
public class AdminSiteController extends PageController {
    @Inject
    SiteProfileService site;

    @Inject
    SiteAdminService siteAdmin;

    @Inject
    Settings settings;

    @Inject
    TotpSetupService totp;

    @Inject
    ReauthenticationService reauthentication;

    public record SiteForm(String name, String about, String signUp, String language) implements Form {}

    public record SecondFactorForm(boolean required) implements Form {}

    @GET
    public String site() {
        SiteProfile profile = site.load();
        return show(new SiteForm(
                profile.name(),
                profile.about(),
                ExternalNames.of(SiteAdminService.SignUpChoice.of(profile)),
                profile.language()));
    }

    @POST
    public Response saveSite(SiteForm form) {
        return forms.attempt(
                () -> {
                    SiteAdminService.SignUpChoice signUp =
                            ExternalNames.parse(SiteAdminService.SignUpChoice.class, form.signUp(), "sign_up");
                    siteAdmin.updateSite(
                            current.user(),
                            new SiteAdminService.SiteChange(
                                    Optional.of(form.name()),
                                    Optional.of(form.about()),
                                    Optional.of(signUp),
                                    Optional.of(form.language()),
                                    Optional.empty(),
                                    Optional.empty(),
                                    Optional.empty(),
                                    Optional.empty(),
                                    Optional.empty()));
                    return done(msg("Saved."), links.to(".site"));
                },
                () -> show(form));
    }

    @POST
    @Path("second-factor")
    public Response requireSecondFactor(SecondFactorForm form) {
        return forms.attempt(
                () -> {
                    totp.requireOfAdmins(reauthentication.requireRecent(current.credential()), form.required());
                    return done(msg("Saved."), links.to(".site"));
                },
                this::site);
    }

    private String show(SiteForm form) {
        models.put("form", form)
                .put("adminsNeedTotp", site.load().adminsNeedTotp())
                .put("recent", reauthentication.isRecent(current.credential()))
                .put("usual", settings.signUp());
        return "admin/site.jte";
    }
}
