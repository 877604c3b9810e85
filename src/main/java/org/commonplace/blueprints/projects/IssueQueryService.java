package org.commonplace.blueprints.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.Tuple;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;

/** Queries the local copy of a project's issues and milestones. The caller must check that the viewer may see the project. */
@ApplicationScoped
public class IssueQueryService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    public record Counts(long open, long closed) {}

    Figures figures(Project project) {
        List<Figures.IssueTimes> issueTimes = em
                .createQuery(
                        "select i.createdAt, i.closedAt, i.milestone from Issue i where i.projectId = :id", Tuple.class)
                .setParameter("id", project.id())
                .getResultList()
                .stream()
                .map(row -> new Figures.IssueTimes(
                        row.get(0, Instant.class), row.get(1, Instant.class), row.get(2, Long.class)))
                .toList();
        List<Milestone> milestones = new Select<>(em, Milestone.class)
                .where("e.projectId = :id", Map.of("id", project.id()))
                .all();
        return Figures.of(issueTimes, milestones.stream().map(Milestone::toData).toList(), clock.instant());
    }

    /** Counts the open and closed issues of all projects in two queries. */
    Function<Project, Counts> counts() {
        Map<Long, Long> open = new Select<>(em, Issue.class)
                .where("e.closedAt is null", Map.of())
                .countBy("projectId", Long.class);
        Map<Long, Long> closed = new Select<>(em, Issue.class)
                .where("e.closedAt is not null", Map.of())
                .countBy("projectId", Long.class);
        return project -> new Counts(open.getOrDefault(project.id(), 0L), closed.getOrDefault(project.id(), 0L));
    }

    List<Issue> newestOpen(Project project) {
        return new Select<>(em, Issue.class)
                .where("e.projectId = :id and e.closedAt is null", Map.of("id", project.id()))
                .newestFirst(Paging.first(10), "createdAt", Issue::cursor)
                .items();
    }
}
