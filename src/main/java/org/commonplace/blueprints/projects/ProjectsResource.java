package org.commonplace.blueprints.projects;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.commonplace.web.ApiResource;
import org.commonplace.web.Operable;
import org.commonplace.web.Public;
import org.commonplace.web.json.Inline;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.jspecify.annotations.Nullable;

@ProjectsBinding
@Operable
@Path("/v2/projects")
@ApplicationScoped
public class ProjectsResource extends ApiResource {
    @Inject
    ProjectService projects;

    @Inject
    IssueSync issueSync;

    @Inject
    IssueQueryService issues;

    public record NewProject(String repository) implements JsonInput {}

    public record ProjectJson(
            long id,
            String name,
            String description,
            String url,
            String repositoryUrl,
            boolean membersOnly,
            @Inline IssueQueryService.Counts counts,
            boolean syncing,
            @Nullable Instant syncedAt,
            Optional<String> problem)
            implements JsonOutput {}

    public record ProjectList(List<ProjectJson> projects) implements JsonOutput {}

    public record FiguresJson(@Inline Figures figures) implements JsonOutput {}

    @GET
    @Public
    @Operation("List the projects by name")
    public ProjectList list() {
        Function<Project, IssueQueryService.Counts> counts = issues.counts();
        return new ProjectList(projects.all(current.viewer()).stream()
                .map(project -> json(project, counts))
                .toList());
    }

    @POST
    @Operation(
            value = "Track a repository, named as OWNER/REPO (admins only)",
            status = 201,
            returns = ProjectJson.class)
    public Response create(NewProject input) {
        Project project = projects.add(current.user(), input.repository());
        return links.to(".read", project.id())
                .created(json(project, issues.counts()))
                .build();
    }

    @GET
    @Public
    @Path("{id}")
    @Operation("Read a project")
    public ProjectJson read(@PathParam("id") long id) {
        return json(projects.find(current.viewer(), id), issues.counts());
    }

    @GET
    @Public
    @Path("{id}/figures")
    @Operation("Read what a project's charts show")
    public FiguresJson figures(@PathParam("id") long id) {
        return new FiguresJson(issues.figures(projects.find(current.viewer(), id)));
    }

    @POST
    @Path("{id}/sync")
    @Operation(
            "Copy the next page of issues; repeat while syncing is true. With full=true it starts from the first issue (admins only)")
    public ProjectJson sync(@PathParam("id") long id, @QueryParam("full") boolean full) {
        projects.findAsAdmin(current.user(), id);
        if (full) {
            issueSync.requestFullSync(id);
        }
        return json(issueSync.syncNextPage(id), issues.counts());
    }

    @DELETE
    @Path("{id}")
    @Operation(value = "Stop tracking a repository, and delete the copy (admins only)", status = 204)
    public void delete(@PathParam("id") long id) {
        projects.remove(current.user(), id);
    }

    private ProjectJson json(Project project, Function<Project, IssueQueryService.Counts> counts) {
        return new ProjectJson(
                project.id(),
                project.name(),
                project.description(),
                links.to("projects.project", project.id()).absolute(),
                project.url(),
                project.isConfidential(),
                counts.apply(project),
                project.isInPass(),
                project.syncedAt().orElse(null),
                Optional.of(project.problem())
                        .filter(problem ->
                                !problem.isEmpty() && current.viewer().isAdmin()));
    }
}
