package org.commonplace.blueprints.projects;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.store.Cursor;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "project_issues")
public class Issue {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long projectId;

    private long number;
    private String title = "";

    @Column(name = "milestone")
    private @Nullable Long milestone;

    private Instant createdAt = Instant.EPOCH;

    @Column(nullable = false)
    private Instant updatedAt = Instant.EPOCH;

    @Column(name = "closed_at")
    private @Nullable Instant closedAt;

    /** The number of the last sync pass that fetched this issue. */
    @Column(nullable = false)
    private long pass;

    protected Issue() {}

    Issue(Project project, long number) {
        this.projectId = project.id();
        this.number = number;
    }

    void update(GitHubApi.IssueData data, long seenIn) {
        title = data.title();
        milestone = data.milestone();
        createdAt = data.createdAt();
        updatedAt = data.updatedAt();
        closedAt = data.closedAt();
        pass = seenIn;
    }

    public long number() {
        return number;
    }

    public String title() {
        return title;
    }

    public Instant createdAt() {
        return createdAt;
    }

    Cursor cursor() {
        return new Cursor(createdAt, id);
    }
}
