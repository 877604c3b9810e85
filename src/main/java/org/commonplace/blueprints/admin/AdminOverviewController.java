package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import org.commonplace.blueprints.admin.model.InstalledBlueprintService;
import org.commonplace.blueprints.admin.model.StatisticsService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.Paging;
import org.commonplace.web.Pager;
import org.commonplace.web.page.PageController;

/** Shows the read-only admin pages: the dashboard, the list of blueprints and the audit log. */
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

    @GET
    public String index() {
        models.put("figures", statistics.figuresFor(current.user()))
                .put("failedJobs", jobs.failed(Paging.first(1)).total());
        return "admin/dashboard.jte";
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
