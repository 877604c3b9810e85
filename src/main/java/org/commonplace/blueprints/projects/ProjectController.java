package org.commonplace.blueprints.projects;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Controller;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import org.commonplace.web.Public;
import org.commonplace.web.page.Form;
import org.commonplace.web.page.PageController;

@ProjectsBinding
@Controller
@Path("/projects")
@ApplicationScoped
public class ProjectController extends PageController {
    @Inject
    ProjectService projects;

    @Inject
    IssueQueryService issues;

    @Inject
    IssueSyncJob job;

    public record ProjectForm(String repository) implements Form {}

    @GET
    @Public
    public String index() {
        models.put("projects", projects.all(current.viewer())).put("counts", issues.counts());
        return "projects/index.jte";
    }

    @POST
    public Response add(ProjectForm form) {
        return forms.attempt(
                () -> sync(projects.add(current.user(), form.repository()).id()), this::index);
    }

    @GET
    @Public
    @Path("{id}")
    public String project(@PathParam("id") long id) {
        Project project = projects.find(current.viewer(), id);
        models.put("project", project)
                .put("figures", issues.figures(project))
                .put("newest", issues.newestOpen(project));
        return "projects/project.jte";
    }

    @POST
    @Path("{id}/sync")
    public Response sync(@PathParam("id") long id) {
        job.runSoon(projects.findAsAdmin(current.user(), id));
        return done(msg("Its issues are being copied. Reload in a moment."), links.to(".project", id));
    }

    @POST
    @Path("{id}/remove")
    public Response remove(@PathParam("id") long id) {
        projects.remove(current.user(), id);
        return done(msg("Removed. Nothing on GitHub has changed."), links.to(".index"));
    }
}
