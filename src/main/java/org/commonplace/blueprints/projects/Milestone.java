package org.commonplace.blueprints.projects;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

@Entity
@Table(name = "project_milestones")
public class Milestone {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long projectId;

    private long number;
    private String title;
    private boolean closed;
    private @Nullable Instant dueAt;

    protected Milestone() {}

    Milestone(Project project, GitHubApi.MilestoneData data) {
        projectId = project.id();
        number = data.number();
        title = data.title();
        closed = data.closed();
        dueAt = data.dueAt();
    }

    GitHubApi.MilestoneData toData() {
        return new GitHubApi.MilestoneData(number, title, closed, dueAt);
    }
}
