package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import java.util.List;
import java.util.Optional;
import org.commonplace.blueprints.admin.model.ChecklistService;
import org.commonplace.blueprints.admin.model.InstalledBlueprintService;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.blueprints.admin.model.SitePolicyAdminService;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.account.User;
import org.commonplace.core.appearance.LogoService;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.media.Upload;
import org.commonplace.core.picture.LogoSize;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.totp.TotpSetupService;
import org.commonplace.kit.Link;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.appearance.Appearance;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.session.ApiReauthentication;
import org.jspecify.annotations.Nullable;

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

    @Inject
    SitePolicyService policies;

    @Inject
    SitePolicyAdminService policyAdmin;

    @Inject
    ChecklistService checklist;

    @Inject
    LogoService logos;

    @Inject
    TotpSetupService totp;

    @Inject
    ApiReauthentication reauthentication;

    public record LogoUpload(List<Upload> file) implements UploadInput {}

    public record SiteJson(
            String name,
            String about,
            SiteAdminService.SignUpChoice signUp,
            SignUpMode signUpInEffect,
            String language,
            Privacy privacy,
            Visibility defaultVisibility,
            List<String> hiddenBlueprints,
            long publicEntries,
            @Nullable String accent,
            String css,
            @Nullable String logoUrl,
            boolean adminsNeedSecondFactor)
            implements JsonOutput {}

    /** The operator sends no password or code. */
    public record SecondFactorChoice(boolean required, Optional<String> password, Optional<String> code)
            implements JsonInput {}

    public record BlueprintList(List<InstalledBlueprintService.BlueprintRow> blueprints) implements JsonOutput {}

    @GET
    @Operable
    @Path("site")
    @Operation("Read the site's settings, and the number of public entries")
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

    @PUT
    @Operable
    @Path("site/second-factor")
    @Operation("Choose whether admins must have a second factor; to require it, you need one yourself")
    public SiteJson requireSecondFactor(SecondFactorChoice input) {
        User admin = current.user().isOperator()
                ? current.user()
                : reauthentication.confirm(
                        new ApiReauthentication.Confirmation(input.password().orElse(""), input.code()));
        totp.requireOfAdmins(admin, input.required());
        return site();
    }

    @PUT
    @Operable
    @Path("site/logo")
    @Operation("Set the site's logo, which also becomes its icon")
    public SiteJson setLogo(LogoUpload input) {
        return json(logos.set(current.user(), Upload.only(input.file(), "file")));
    }

    @DELETE
    @Operable
    @Path("site/logo")
    @Operation(value = "Remove the site's logo", status = 204)
    public void removeLogo() {
        logos.remove(current.user());
    }

    @GET
    @Operable
    @Path("checklist")
    @Operation("Read whether email and the public address are set up, and when the last backup was made")
    public ChecklistService.Checklist checklist() {
        return checklist.read();
    }

    @POST
    @Path("test-email")
    @Operation(value = "Send an email to yourself now; a 409 has the mail server's reason", status = 204)
    public void sendTestEmail() {
        checklist.sendTestEmail(current.user());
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
        SitePolicy policy = policies.of(profile);
        return new SiteJson(
                profile.name(),
                profile.about(),
                SiteAdminService.SignUpChoice.of(profile),
                site.signUpMode(profile),
                profile.language(),
                policy.privacy(),
                Audience.defaultOf(policy).visibility(),
                policy.hiddenBlueprints(),
                policyAdmin.countPublicEntries(),
                profile.accent().orElse(null),
                profile.css(),
                new Appearance(profile, links)
                        .logoLink(LogoSize.ICON_512)
                        .map(Link::absolute)
                        .orElse(null),
                profile.adminsNeedTotp());
    }
}
