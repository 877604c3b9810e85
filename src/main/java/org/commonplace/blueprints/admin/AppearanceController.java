package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.core.appearance.AccentPalette;
import org.commonplace.core.appearance.LogoService;
import org.commonplace.core.media.Upload;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lets an admin choose the site's logo, accent colour and custom CSS. */
@AdminBinding
@Controller
@Path("/admin/appearance")
@ApplicationScoped
public class AppearanceController extends PageController {
    @Inject
    SiteProfileService site;

    @Inject
    SiteAdminService siteAdmin;

    @Inject
    LogoService logos;

    /** One form has all the fields, so that saving one of them does not discard what was typed into another. */
    public record AppearanceForm(
            String accent, boolean defaultAccent, String css, boolean removeLogo, List<Upload> file) implements Form {

        /** A colour field cannot be empty, so it holds the default colour while none is chosen. */
        String chosenAccent() {
            return defaultAccent || accent.equalsIgnoreCase(AccentPalette.DEFAULT.hex()) ? "" : accent;
        }
    }

    @GET
    public String appearance() {
        SiteProfile profile = site.load();
        return show(new AppearanceForm(
                profile.accent().orElse(AccentPalette.DEFAULT.hex()), false, profile.css(), false, List.of()));
    }

    /** The logo is saved first, because a form that is shown again keeps its text but not its file. */
    @POST
    public Response saveAppearance(AppearanceForm form) {
        return forms.attempt(
                () -> {
                    if (!form.file().isEmpty()) {
                        logos.set(current.user(), Upload.only(form.file(), "file"));
                    } else if (form.removeLogo()) {
                        logos.remove(current.user());
                    }
                    siteAdmin.updateSite(
                            current.user(), SiteAdminService.SiteChange.ofStyle(form.chosenAccent(), form.css()));
                    return done(msg("Saved."), links.to(".appearance"));
                },
                () -> show(form));
    }

    private String show(AppearanceForm form) {
        models.put("form", form);
        return "admin/appearance.jte";
    }
}
