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
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.blueprints.admin.model.SitePolicyAdminService;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.membership.InviteService;
import org.commonplace.core.settings.Privacy;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.SitePolicy;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

/** Lets an admin choose who sees the site and which features it has, at set-up and later. */
@AdminBinding
@Controller
@Path("/admin")
@ApplicationScoped
public class PrivacyController extends PageController {
    @Inject
    SiteProfileService site;

    @Inject
    SitePolicyService policies;

    @Inject
    SiteAdminService siteAdmin;

    @Inject
    SitePolicyAdminService policyAdmin;

    @Inject
    InviteService invites;

    /**
     * The fields of both forms. Only set-up has the name, and only the later form has the default visibility.
     *
     * @param confirmedEntries the number of public entries that the admin was told of before opening the site
     */
    public record PolicyForm(
            String name, String privacy, String defaultVisibility, List<String> features, String confirmedEntries)
            implements Form {}

    @GET
    @Path("setup")
    public String setUp() {
        return show("admin/setup.jte", currentForm());
    }

    /** Ends on an invite link. It renders the page instead of redirecting, because the link's secret is not stored. */
    @POST
    @Path("setup")
    public Response finishSetUp(PolicyForm form) {
        return save("admin/setup.jte", form, Optional.of(form.name()), profile -> {
            if (site.signUpMode(profile) == SignUpMode.CLOSED) {
                return done(
                        msg("Saved. Sign-up is closed on this site, so there is no invite link."), links.to(".index"));
            }
            String secret = invites.create(current.user(), InviteService.Terms.FOR_A_FAMILY)
                    .secret();
            models.put("link", links.to("auth.register").query("invite", secret).absolute());
            return Response.ok("admin/ready.jte").build();
        });
    }

    @GET
    @Path("privacy")
    public String privacy() {
        return show("admin/privacy.jte", currentForm());
    }

    @POST
    @Path("privacy")
    public Response savePrivacy(PolicyForm form) {
        return save("admin/privacy.jte", form, Optional.empty(), profile -> done(msg("Saved."), links.to(".privacy")));
    }

    private Response save(
            String template, PolicyForm form, Optional<String> name, Function<SiteProfile, Response> next) {
        return forms.attempt(
                () -> {
                    Privacy privacy = ExternalNames.parse(
                            Privacy.class,
                            form.privacy(),
                            "privacy",
                            msg("Choose whether the site is private or open"));
                    long appearing =
                            privacy == Privacy.OPEN && policies.current().isPrivate()
                                    ? policyAdmin.countPublicEntries()
                                    : 0;
                    if (appearing > 0 && !form.confirmedEntries().equals(String.valueOf(appearing))) {
                        models.put("confirming", true);
                        return Response.ok(show(template, form)).build();
                    }
                    return next.apply(siteAdmin.updateSite(
                            current.user(),
                            new SiteAdminService.SiteChange(
                                    name,
                                    Optional.empty(),
                                    Optional.empty(),
                                    Optional.empty(),
                                    Optional.of(privacy),
                                    Optional.of(Visibility.typed(form.defaultVisibility())),
                                    Optional.of(policyAdmin.hiddenUnless(form.features())),
                                    Optional.empty(),
                                    Optional.empty())));
                },
                () -> show(template, form));
    }

    private PolicyForm currentForm() {
        SitePolicy policy = policies.current();
        return new PolicyForm(
                site.cached().name(),
                ExternalNames.of(policy.privacy()),
                policy.defaultVisibility().orElse(""),
                policyAdmin.features().stream()
                        .map(SitePolicyAdminService.FeatureChoice::name)
                        .filter(name -> !policy.hiddenBlueprints().contains(name))
                        .toList(),
                "");
    }

    private String show(String template, PolicyForm form) {
        models.put("form", form)
                .put("features", policyAdmin.features())
                .put("publicEntries", policyAdmin.countPublicEntries());
        return template;
    }
}
