package org.commonplace.blueprints.projects;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.LockModeType;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.TransactionRunner;

/** Adds, finds and removes projects. Only admins change them. */
@ApplicationScoped
public class ProjectService {
    static final Pattern REPOSITORY_NAME = Pattern.compile("\\w[\\w-]{0,99}/(?!\\.+$)[\\w.-]{1,100}");

    @PersistenceContext
    EntityManager em;

    @Inject
    GitHubApi gitHub;

    @Inject
    GitHubClient client;

    @Inject
    IssueSyncJob job;

    @Inject
    AuditService audit;

    @Inject
    TransactionRunner transactions;

    /** Extracts OWNER/REPO from the input, which may also be the repository's web URL or clone URL. */
    static String parseRepositoryName(String input) {
        return input.strip().replaceFirst("^(https?://[^/]+/|git@[^:]+:)", "").replaceFirst("(\\.git)?/?$", "");
    }

    /** Starts tracking a repository. If it is already tracked, even under an earlier name, the existing project is updated and returned. */
    public Project add(User admin, String repository) {
        requireAdmin(admin);
        String name = parseRepositoryName(repository);
        if (!REPOSITORY_NAME.matcher(name).matches()) {
            throw new Refusal.Invalid("repository", msg("A repository is named as OWNER/REPO"));
        }
        requireNoRateLimit();
        GitHubApi.Repository found = gitHub.fetchRepository(name, "").orElseThrow(GitHubApi::invalidResponse);
        return transactions.call(() -> new Select<>(em, Project.class)
                .where("e.githubId = :id", Map.of("id", found.id()))
                .first()
                .map(known -> {
                    Project project = findAndLock(known.id());
                    em.refresh(project);
                    project.updateFrom(found);
                    return project;
                })
                .orElseGet(() -> {
                    Project project = new Project(found);
                    em.persist(project);
                    job.runLater(project);
                    audit.record(admin, "project.added", project.name());
                    return project;
                }));
    }

    public List<Project> all(Viewer viewer) {
        return visible(viewer).all().stream()
                .sorted(Comparator.comparing(Project::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    public Project find(Viewer viewer, long id) {
        return visible(viewer).where("e.id = :id", Map.of("id", id)).first().orElseThrow(Refusal.Missing::new);
    }

    public Project findAsAdmin(User admin, long id) {
        requireAdmin(admin);
        return find(Viewer.of(admin), id);
    }

    @Transactional
    public void remove(User admin, long id) {
        requireAdmin(admin);
        Project project = findAndLock(id);
        audit.record(admin, "project.removed", project.name());
        em.remove(project);
    }

    /** A rate limit applies to the token, or without one to the site's address, so the wait of one project applies to all. */
    void requireNoRateLimit() {
        transactions
                .call(() -> Optional.ofNullable(em.createQuery("select max(p.waitUntil) from Project p", Instant.class)
                        .getSingleResult()))
                .ifPresent(client::requireNoWait);
    }

    Project findAndLock(long id) {
        return Optional.ofNullable(em.find(Project.class, id, LockModeType.PESSIMISTIC_WRITE))
                .orElseThrow(Refusal.Missing::new);
    }

    private Select<Project> visible(Viewer viewer) {
        return new Select<>(em, Project.class)
                .where(viewer.isSignedIn() ? "1 = 1" : "e.confidential = false", Map.of());
    }

    private static void requireAdmin(User user) {
        if (!user.isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can change projects"));
        }
    }
}
