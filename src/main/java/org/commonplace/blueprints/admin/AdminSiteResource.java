package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import org.commonplace.blueprints.admin.model.InstalledBlueprintService;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;

@AdminBinding
@Path("/v2/admin")
@ApplicationScoped
public class AdminSiteResource extends ApiResource {
    @Inject
    SiteProfileService site;

    @Inject
    SiteAdminService siteAdmin;

    @Inject
    StatisticsService statistics;

    @Inject
    InstalledBlueprintService installedBlueprints;

    public record SiteJson(
            String name, String about, SiteAdminService.SignUpChoice signUp, SignUpMode signUpInEffect, String language)
            implements JsonOutput {}

    public record BlueprintList(List<InstalledBlueprintService.BlueprintRow> blueprints) implements JsonOutput {}

    @GET
    @Operable
    @Path("site")
    @Operation("Read the site's name, about text, sign-up mode and language")
    public SiteJson site() {
        return json(site.load());
    }

    @PUT
    @Operable
    @Path("site")
    @Operation("Change the fields that are sent")
    public SiteJson changeSite(SiteAdminService.SiteChange change) {
        return json(siteAdmin.updateSite(current.user(), change));
    }

    @GET
    @Path("statistics")
    @Operation("Count members, and the entries that you can read with their comments and likes")
    public StatisticsService.Figures statistics() {
        return statistics.figuresFor(current.user());
    }

    @GET
    @Operable
    @Path("blueprints")
    @Operation("List the blueprints and their routes")
    public BlueprintList blueprints() {
        return new BlueprintList(installedBlueprints.all());
    }

    private SiteJson json(SiteProfile profile) {
        return new SiteJson(
                profile.name(),
                profile.about(),
                SiteAdminService.SignUpChoice.of(profile),
                site.signUpMode(profile),
                profile.language());
    }
}
