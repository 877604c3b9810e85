package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Optional;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfiles;
import org.commonplace.core.text.Words;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@Admin
@Controller
@Path("/admin/site")
@ApplicationScoped
public class SiteController extends PageController {
    @Inject
    SiteProfiles site;

    @Inject
    Operations operations;

    @Inject
    Settings settings;

    public record SiteForm(String name, String about, String signUp) implements Form {}

    @GET
    public String site() {
        SiteProfile profile = site.load();
        return show(new SiteForm(profile.name(), profile.about(), Words.of(Operations.SignUpChoice.of(profile))));
    }

    @POST
    public Response saveSite(SiteForm form) {
        return forms.attempt(
                () -> {
                    Operations.SignUpChoice signUp =
                            Words.parse(Operations.SignUpChoice.class, form.signUp(), "sign_up");
                    operations.updateSite(
                            current.user(),
                            new Operations.SiteChange(
                                    Optional.of(form.name()), Optional.of(form.about()), Optional.of(signUp)));
                    return done("Saved.", links.to(".site"));
                },
                () -> show(form));
    }

    private String show(SiteForm form) {
        models.put("form", form).put("usual", settings.signUp());
        return "admin/site.jte";
    }
}
