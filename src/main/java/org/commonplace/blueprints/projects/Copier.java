package org.commonplace.blueprints.projects;

import static java.util.stream.Collectors.toMap;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.core.Refusal;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.Transactions;

/** Copies issues from GitHub one page at a time. Each page is committed with the URL of the next, so an interrupted sync can resume. */
@ApplicationScoped
public class Copier {
    @PersistenceContext
    EntityManager em;

    @Inject
    GitHub gitHub;

    @Inject
    GitHubClient client;

    @Inject
    Tracker tracker;

    @Inject
    Transactions transactions;

    @Inject
    Clock clock;

    /** Makes the next pass fetch every issue, so that it detects the issues that were deleted or transferred. */
    void startOver(long id) {
        change(id, Project::startOver);
    }

    /** Copies the next page of issues and returns the updated project. Requests to GitHub run outside any transaction. */
    Project step(long id) {
        Project project = change(id, unchanged -> {});
        try {
            project.waitUntil().filter(clock.instant()::isBefore).ifPresent(until -> {
                throw client.limit(Duration.between(clock.instant(), until));
            });
            return copyPage(project.isInPass() && client.isOwn(project.nextPage()) ? project : begin(project));
        } catch (Refusal.Throttled limit) {
            Instant until = project.waitUntil()
                    .filter(clock.instant()::isBefore)
                    .orElse(clock.instant().plusSeconds(limit.seconds()));
            change(
                    id,
                    current -> current.failed("GitHub's rate limit was reached. The sync will go on by itself", until));
            throw limit;
        } catch (Refusal.Conflict failure) {
            change(id, current -> current.failed(String.valueOf(failure.getMessage()), null));
            throw failure;
        }
    }

    private Project begin(Project project) {
        Optional<GitHub.Repository> repository = gitHub.repository(project.name(), project.repositoryTag());
        if (repository.filter(found -> found.id() != project.githubId()).isPresent()) {
            throw new Refusal.Conflict(
                    "The name %s now belongs to another repository. Add this one again under its new name"
                            .formatted(project.name()));
        }
        // This is committed first, even if a later request fails, because the repository may have become private.
        String name = change(project.id(), current -> repository.ifPresent(current::describe))
                .name();
        GitHub.Page<GitHub.MilestoneFacts> milestones = gitHub.milestones(name, project.milestonesTag());
        return change(project.id(), current -> {
            if (milestones.changed()) {
                Queries.update(em, "delete from Milestone m where m.projectId = :id", Map.of("id", current.id()));
                milestones.items().stream()
                        .collect(toMap(GitHub.MilestoneFacts::number, facts -> facts, (first, again) -> again))
                        .values()
                        .forEach(facts -> em.persist(new Milestone(current, facts)));
                current.keepMilestonesTag(milestones.tag());
            }
            if (current.pass() == project.pass()) {
                current.beginPass(gitHub.firstPageOfIssues(name, current.since()));
            }
        });
    }

    private Project copyPage(Project asked) {
        if (!asked.isInPass()) {
            return asked;
        }
        GitHub.Page<GitHub.IssueFacts> page =
                gitHub.issues(asked.nextPage(), asked.isAtFirstPage() ? asked.issuesTag() : "");
        return change(asked.id(), project -> {
            // The page is skipped if a concurrent sync has moved on in the meantime.
            if (project.pass() == asked.pass() && project.nextPage().equals(asked.nextPage())) {
                store(project, page.items());
                project.tookPage(page);
                project.waitUntil(page.spentUntil().orElse(null));
                if (!project.isInPass()) {
                    endPass(project, page.changed(), asked.isAtFirstPage() ? page.tag() : "");
                }
            }
        });
    }

    private void store(Project project, List<GitHub.IssueFacts> issues) {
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
                                            .map(GitHub.IssueFacts::number)
                                            .toList()))
                    .all()
                    .forEach(issue -> known.put(issue.number(), issue));
        }
        for (GitHub.IssueFacts facts : issues) {
            Issue issue = known.computeIfAbsent(facts.number(), number -> new Issue(project, number));
            issue.update(facts, project.pass());
            em.persist(issue);
        }
        em.flush();
    }

    private void endPass(Project project, boolean changed, String tag) {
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
                tag,
                clock.instant());
    }

    private Project change(long id, Consumer<Project> change) {
        return transactions.call(() -> {
            Project project = tracker.locked(id);
            change.accept(project);
            return project;
        });
    }
}
