package org.commonplace.blueprints.projects;

import static org.commonplace.core.i18n.Message.mark;

import org.commonplace.kit.Blueprint;
import org.commonplace.kit.BlueprintDescriptor;
import org.commonplace.web.page.NavItem;

public final class ProjectsBlueprint implements BlueprintDescriptor {
    @Override
    public Blueprint describe() {
        return Blueprint.named("projects", ProjectsBinding.class)
                .prefix("/projects")
                .activation(Blueprint.Activation.ON_REQUEST)
                .entities(Project.class, Issue.class, Milestone.class)
                .add(ProjectController.class)
                .commands(
                        "Track GitHub repositories' issues.",
                        ProjectCommands.AddProjectCommand.class,
                        ProjectCommands.SyncProjectsCommand.class,
                        ProjectCommands.ListProjectsCommand.class,
                        ProjectCommands.RemoveProjectCommand.class)
                .with(new NavItem(NavItem.Place.SECTIONS, mark("Projects"), ".index"))
                .extend(
                        "api.v2",
                        Blueprint.named("projects", ProjectsBinding.class)
                                .prefix("/projects")
                                .add(ProjectsResource.class));
    }
}
