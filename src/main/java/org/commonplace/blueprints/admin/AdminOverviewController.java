package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.admin.model.ChecklistService;
import org.commonplace.blueprints.admin.model.InstalledBlueprintService;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.Paging;
import org.commonplace.web.Pager;
import org.commonplace.web.page.PageController;

/** Shows the dashboard with its checklist, the list of blueprints and the audit log. */
@AdminBinding
@Controller
@Path("/admin")
@ApplicationScoped
public class AdminOverviewController extends PageController {
    @Inject
    StatisticsService statistics;

    @Inject
    InstalledBlueprintService installedBlueprints;

    @Inject
    AuditService audit;

    @Inject
    Jobs jobs;

    @Inject
    Pager pager;

    @Inject
    ChecklistService checklist;

    @GET
    public String index() {
        models.put("figures", statistics.figuresFor(current.user()))
                .put("checklist", checklist.read())
                .put("failedJobs", jobs.failed(Paging.first(1)).total());
        return "admin/dashboard.jte";
    }

    @POST
    @Path("test-email")
    public Response sendTestEmail() {
        return forms.attempt(
                () -> {
                    checklist.sendTestEmail(current.user());
                    return done(
                            msg(
                                    "A test email was sent to {email}.",
                                    current.user().email()),
                            links.to(".index"));
                },
                this::index);
    }

    @GET
    @Path("blueprints")
    public String blueprints() {
        models.put("blueprints", installedBlueprints.all());
        return "admin/blueprints.jte";
    }

    @GET
    @Path("audit")
    public String audit() {
        models.put("listing", audit.list(pager.requested(Pager.USERS)));
        return "admin/audit.jte";
    }
}
