package org.commonplace.blueprints.projects;

import static java.util.stream.Collectors.toMap;
import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Copies issues from GitHub one page at a time. Each page is committed with the URL of the next, so an interrupted sync can resume. */
@ApplicationScoped
public class IssueSync {
    @PersistenceContext
    EntityManager em;

    @Inject
    GitHubApi gitHub;

    @Inject
    GitHubClient client;

    @Inject
    ProjectService projects;

    @Inject
    TransactionRunner transactions;

    @Inject
    Clock clock;

    /** Makes the next pass fetch every issue, so that it detects the issues that were deleted or transferred. */
    void requestFullSync(long id) {
        lockAndUpdate(id, Project::resetForFullSync);
    }

    /** Copies the next page of issues and returns the updated project. Requests to GitHub run outside any transaction. */
    Project syncNextPage(long id) {
        Project project = lockAndUpdate(id, unchanged -> {});
        projects.requireNoRateLimit();
        try {
            return copyPage(project.isInPass() && client.isApiUrl(project.nextPage()) ? project : beginPass(project));
        } catch (Refusal.Throttled limit) {
            Instant until = clock.instant().plusSeconds(limit.seconds());
            lockAndUpdate(
                    id,
                    current -> current.recordFailure(
                            "GitHub's rate limit was reached. The sync will go on by itself", until));
            throw limit;
        } catch (Refusal.Conflict failure) {
            lockAndUpdate(id, current -> current.recordFailure(String.valueOf(failure.getMessage()), null));
            throw failure;
        }
    }

    private Project beginPass(Project project) {
        Optional<GitHubApi.Repository> repository = gitHub.fetchRepository(project.name(), project.repositoryTag());
        if (repository.filter(found -> found.id() != project.githubId()).isPresent()) {
            throw new Refusal.Conflict(msg(
                    "The name {name} now belongs to another repository. Add this one again under its new name",
                    project.name()));
        }
        // This is committed first, even if a later request fails, because the repository may have become private.
        String name = lockAndUpdate(project.id(), current -> repository.ifPresent(current::updateFrom))
                .name();
        GitHubApi.Page<GitHubApi.MilestoneData> milestones = gitHub.fetchMilestones(name, project.milestonesTag());
        return lockAndUpdate(project.id(), current -> {
            if (milestones.changed()) {
                Queries.update(em, "delete from Milestone m where m.projectId = :id", Map.of("id", current.id()));
                milestones.items().stream()
                        .collect(toMap(GitHubApi.MilestoneData::number, data -> data, (first, last) -> last))
                        .values()
                        .forEach(data -> em.persist(new Milestone(current, data)));
                current.setMilestonesTag(milestones.etag());
            }
            if (current.pass() == project.pass()) {
                current.beginPass(gitHub.firstIssuesPageUrl(name, current.since()));
            }
        });
    }

    private Project copyPage(Project snapshot) {
        if (!snapshot.isInPass()) {
            return snapshot;
        }
        GitHubApi.Page<GitHubApi.IssueData> page =
                gitHub.fetchIssues(snapshot.nextPage(), snapshot.isAtFirstPage() ? snapshot.issuesTag() : "");
        return lockAndUpdate(snapshot.id(), project -> {
            // The page is skipped if a concurrent sync has moved on in the meantime.
            if (project.pass() == snapshot.pass() && project.nextPage().equals(snapshot.nextPage())) {
                saveIssues(project, page.items());
                project.recordPage(page);
                project.waitUntil(page.rateLimitedUntil().orElse(null));
                if (!project.isInPass()) {
                    endPass(project, page.changed(), snapshot.isAtFirstPage() ? page.etag() : "");
                }
            }
        });
    }

    private void saveIssues(Project project, List<GitHubApi.IssueData> issues) {
        Map<Long, Issue> known = new HashMap<>();
        if (!issues.isEmpty()) {
            new Select<>(em, Issue.class)
                    .where(
                            "e.projectId = :id and e.number in :numbers",
                            Map.of(
                                    "id",
                                    project.id(),
                                    "numbers",
                                    issues.stream()
                                            .map(GitHubApi.IssueData::number)
                                            .toList()))
                    .all()
                    .forEach(issue -> known.put(issue.number(), issue));
        }
        for (GitHubApi.IssueData data : issues) {
            Issue issue = known.computeIfAbsent(data.number(), number -> new Issue(project, number));
            issue.update(data, project.pass());
            em.persist(issue);
        }
        em.flush();
    }

    private void endPass(Project project, boolean changed, String etag) {
        if (changed && project.since().isEmpty()) {
            Queries.update(
                    em,
                    "delete from Issue i where i.projectId = :id and i.pass < :pass",
                    Map.of("id", project.id(), "pass", project.pass()));
        }
        project.endPass(
                Optional.ofNullable(
                        em.createQuery("select max(i.updatedAt) from Issue i where i.projectId = :id", Instant.class)
                                .setParameter("id", project.id())
                                .getSingleResult()),
                etag,
                clock.instant());
    }

    private Project lockAndUpdate(long id, Consumer<Project> change) {
        return transactions.call(() -> {
            Project project = projects.findAndLock(id);
            change.accept(project);
            return project;
        });
    }
}
