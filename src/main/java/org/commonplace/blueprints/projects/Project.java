package org.commonplace.blueprints.projects;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Stores a tracked GitHub repository and the state of its sync. A pass is one run through all the pages of its issue list. */
@Entity
@Table(name = "projects")
public class Project {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private long githubId;
    private String name = "";
    private String description = "";
    private String url = "";
    private boolean confidential;
    private String repositoryTag = "";
    private String milestonesTag = "";
    private String issuesTag = "";
    private long pass;

    /** The URL of the next page of issues, or empty between passes. */
    private String nextPage = "";

    /** A pass fetches only the issues that were updated since this time, or every issue if it is null. */
    private @Nullable Instant since;

    private @Nullable Instant passBeganAt;
    private @Nullable Instant syncedAt;

    /** No project is synced before this time. {@link ProjectService#requireNoRateLimit} reads it. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable Instant waitUntil;

    private String problem = "";

    protected Project() {}

    Project(GitHubApi.Repository repository) {
        githubId = repository.id();
        updateFrom(repository);
    }

    final void updateFrom(GitHubApi.Repository repository) {
        name = repository.name();
        description = repository.description();
        url = repository.url();
        confidential = repository.confidential();
        repositoryTag = repository.etag();
    }

    void setMilestonesTag(String etag) {
        milestonesTag = etag;
    }

    void beginPass(String firstPage) {
        pass++;
        nextPage = firstPage;
        passBeganAt = null;
    }

    void recordPage(GitHubApi.Page<?> page) {
        passBeganAt = requireNonNullElse(passBeganAt, page.time());
        nextPage = page.next();
        problem = "";
    }

    /** An issue may have changed after its page was read, so {@code since} is never later than the start of this pass. */
    void endPass(Optional<Instant> newestChange, String etag, Instant now) {
        since = newestChange
                .map(newest -> Collections.min(List.of(newest, requireNonNull(passBeganAt))))
                .orElse(null);
        issuesTag = etag;
        syncedAt = now;
    }

    void resetForFullSync() {
        since = null;
        nextPage = "";
        issuesTag = "";
    }

    void recordFailure(String reason, @Nullable Instant until) {
        problem = reason;
        waitUntil = until;
    }

    void waitUntil(@Nullable Instant time) {
        waitUntil = time;
    }

    public long id() {
        return id;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public String url() {
        return url;
    }

    /** Returns whether the repository is private on GitHub. Only members can see such a project here. */
    public boolean isConfidential() {
        return confidential;
    }

    public boolean isInPass() {
        return !nextPage.isEmpty();
    }

    public Optional<Instant> syncedAt() {
        return Optional.ofNullable(syncedAt);
    }

    /** Returns why the last sync step failed, or an empty string. */
    public String problem() {
        return problem;
    }

    long githubId() {
        return githubId;
    }

    long pass() {
        return pass;
    }

    String nextPage() {
        return nextPage;
    }

    boolean isAtFirstPage() {
        return passBeganAt == null;
    }

    Optional<Instant> since() {
        return Optional.ofNullable(since);
    }

    String repositoryTag() {
        return repositoryTag;
    }

    String milestonesTag() {
        return milestonesTag;
    }

    String issuesTag() {
        return issuesTag;
    }
}
