package org.commonplace.blueprints.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.time.Clock;
import java.time.Duration;
import org.commonplace.core.Refusal;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.store.TransactionRunner;
import org.commonplace.kit.Registry;

/** Syncs a project periodically. Every project has one such job, which schedules its own next run. */
@ApplicationScoped
public class IssueSyncJob implements JobHandler {
    private static final Duration SYNC_INTERVAL = Duration.ofHours(1);

    @Inject
    IssueSync issueSync;

    @Inject
    Jobs jobs;

    @Inject
    Registry registry;

    @Inject
    TransactionRunner transactions;

    @Inject
    Clock clock;

    @Override
    public String type() {
        return "projects.sync";
    }

    void runSoon(Project project) {
        runAfter(project.id(), Duration.ZERO);
    }

    void runLater(Project project) {
        runAfter(project.id(), SYNC_INTERVAL);
    }

    /** Copies only one page, so that email jobs do not wait behind a large repository. A failure is shown on the project's page. */
    @Override
    public void run(String subject) {
        long id = Long.parseLong(subject);
        boolean on = registry.allParts().contains(ProjectsResource.class);
        try {
            runAfter(id, on && issueSync.syncNextPage(id).isInPass() ? Duration.ZERO : SYNC_INTERVAL);
        } catch (Refusal.Throttled limit) {
            runAfter(id, Duration.ofSeconds(limit.seconds()));
        } catch (Refusal.Conflict failure) {
            runAfter(id, SYNC_INTERVAL);
        } catch (Refusal.Missing removed) {
            jobs.cancel(type(), id);
        }
    }

    private void runAfter(long id, Duration wait) {
        transactions.run(() -> {
            jobs.cancel(type(), id);
            jobs.addAt(clock.instant().plus(wait), type(), id);
        });
    }
}
