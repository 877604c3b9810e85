package org.commonplace.blueprints.admin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.web.Pager;
import org.commonplace.web.page.PageController;

@AdminBinding
@Controller
@Path("/admin/jobs")
@ApplicationScoped
public class FailedJobsController extends PageController {
    @Inject
    Jobs jobs;

    @Inject
    SiteAdminService siteAdmin;

    @Inject
    Mailer mailer;

    @Inject
    Pager pager;

    @GET
    public String jobs() {
        models.put("listing", jobs.failed(pager.requested(Pager.USERS))).put("kept", mailer.captured());
        return "admin/jobs.jte";
    }

    @POST
    @Path("{id}/retry")
    public Response retryJob(@PathParam("id") long id) {
        return runAndRedirect(
                () -> siteAdmin.retryJob(current.user(), id),
                msg("The job is running again. If it fails, it comes back to this list."));
    }

    @POST
    @Path("{id}/discard")
    public Response discardJob(@PathParam("id") long id) {
        return runAndRedirect(() -> siteAdmin.discardJob(current.user(), id), msg("The job is discarded."));
    }

    private Response runAndRedirect(Runnable action, Message message) {
        return forms.attempt(
                () -> {
                    action.run();
                    return done(message, links.to(".jobs"));
                },
                this::jobs);
    }
}
