package org.commonplace.blueprints.admin;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import java.time.Instant;
import org.commonplace.blueprints.admin.model.SiteAdminService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.job.Jobs;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Pager;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.jspecify.annotations.Nullable;

/** Lists, retries and discards failed jobs, and lists the audit log. */
@AdminBinding
@Path("/v2/admin")
@ApplicationScoped
public class JobsAndAuditResource extends ApiResource {
    @Inject
    Jobs jobs;

    @Inject
    AuditService audit;

    @Inject
    SiteAdminService siteAdmin;

    /** {@code nextAttemptAt} is null for a job that will not be retried automatically. */
    public record JobJson(
            long id,
            String type,
            String subject,
            int attempts,
            String error,
            Instant createdAt,
            @Nullable Instant nextAttemptAt) {}

    public record AuditJson(long id, String actor, String action, String subject, Instant happenedAt) {}

    @GET
    @Path("jobs")
    @Operation(value = "List the jobs whose last attempt failed", paged = true)
    public PagedJson<JobJson> failedJobs() {
        return pager.json(
                jobs.failed(pager.requested(Pager.USERS)),
                job -> new JobJson(
                        job.id(),
                        job.type(),
                        job.subject(),
                        job.attempts(),
                        job.lastError(),
                        job.createdAt(),
                        job.runAt()));
    }

    @POST
    @Path("jobs/{id}/retry")
    @Operation(value = "Try a failed job again now", status = 204)
    public void retryJob(@PathParam("id") long id) {
        siteAdmin.retryJob(current.user(), id);
    }

    @DELETE
    @Path("jobs/{id}")
    @Operation(value = "Discard a failed job", status = 204)
    public void discardJob(@PathParam("id") long id) {
        siteAdmin.discardJob(current.user(), id);
    }

    @GET
    @Path("audit")
    @Operation(value = "List what admins have done, newest first", paged = true, items = "events")
    public PagedJson<AuditJson> audit() {
        return pager.json(
                audit.list(pager.requested(Pager.USERS)),
                event -> new AuditJson(event.id(), event.actor(), event.action(), event.subject(), event.happenedAt()));
    }
}
