package org.commonplace.blueprints.projects;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

final class ProjectCommands {
    private ProjectCommands() {}

    private static List<JsonObject> all(SiteClient site) {
        return site.get("projects").getJsonArray("projects").getValuesAs(JsonObject.class);
    }

    private static JsonObject findByName(SiteClient site, String name) {
        return all(site).stream()
                .filter(project -> project.getString("name").equalsIgnoreCase(ProjectService.parseRepositoryName(name)))
                .findFirst()
                .orElseThrow(() -> new CommandFailedException(
                        name + " is not a project here. 'projects list' shows those that are"));
    }

    private static JsonObject sync(SiteClient site, Terminal terminal, JsonObject project, boolean full) {
        String route = "projects/" + project.getInt("id") + "/sync";
        JsonObject state = site.post(route + "?full=" + full, Map.of());
        while (state.getBoolean("syncing")) {
            terminal.progress("%s: %d issues so far"
                    .formatted(state.getString("name"), state.getInt("open") + state.getInt("closed")));
            state = site.post(route, Map.of());
        }
        terminal.say("%s: %d open, %d closed. %s"
                .formatted(
                        state.getString("name"), state.getInt("open"), state.getInt("closed"), state.getString("url")));
        return state;
    }

    private static JsonObject listOf(List<JsonObject> projects) {
        return Json.createObjectBuilder()
                .add("projects", Json.createArrayBuilder(projects))
                .build();
    }

    @Command(name = "add", description = "Track a repository, and copy its issues and milestones.")
    static final class AddProjectCommand extends ApiCommand {
        @Parameters(paramLabel = "OWNER/REPO", description = "Or its address.")
        String name = "";

        @Override
        protected void run(SiteClient site, Terminal terminal) {
            terminal.result(sync(site, terminal, site.post("projects", Map.of("repository", name)), false));
        }
    }

    @Command(name = "sync", description = "Copy what has changed, or go on where a sync stopped.")
    static final class SyncProjectsCommand extends ApiCommand {
        @Parameters(paramLabel = "OWNER/REPO", arity = "0..1", description = "By default every project.")
        String name = "";

        @Option(
                names = "--full",
                description = "Read every issue again, and drop those that were deleted or transferred.")
        boolean full;

        /** A failure that concerns only one repository, such as a deleted one, does not stop the sync of the others. */
        @Override
        protected void run(SiteClient site, Terminal terminal) {
            List<JsonObject> synced = new ArrayList<>();
            List<String> failures = new ArrayList<>();
            for (JsonObject project : name.isEmpty() ? all(site) : List.of(findByName(site, name))) {
                try {
                    synced.add(sync(site, terminal, project, full));
                } catch (CommandFailedException failure) {
                    failures.add(project.getString("name") + ": " + failure.getMessage());
                    if (!failure.isItemFailure()) {
                        break;
                    }
                }
            }
            if (synced.isEmpty() && failures.isEmpty()) {
                terminal.say("There is no project yet. 'projects add OWNER/REPO' adds one.");
            }
            terminal.result(listOf(synced));
            if (!failures.isEmpty()) {
                throw new CommandFailedException(String.join("; ", failures));
            }
        }
    }

    @Command(name = "list", description = "List the projects.")
    static final class ListProjectsCommand extends ApiCommand {
        @Override
        protected void run(SiteClient site, Terminal terminal) {
            List<JsonObject> projects = all(site);
            List<List<String>> rows = new ArrayList<>(List.of(List.of("NAME", "OPEN", "CLOSED", "SYNCED", "PROBLEM")));
            projects.forEach(each -> rows.add(List.of(
                    each.getString("name"),
                    String.valueOf(each.getInt("open")),
                    String.valueOf(each.getInt("closed")),
                    each.getString("synced_at", "never"),
                    each.getString("problem", ""))));
            terminal.table(listOf(projects), rows);
        }
    }

    @Command(name = "remove", description = "Stop tracking a repository, and delete the copy.")
    static final class RemoveProjectCommand extends ApiCommand {
        @Parameters(paramLabel = "OWNER/REPO", description = "As 'projects list' has it.")
        String name = "";

        @Override
        protected void run(SiteClient site, Terminal terminal) {
            JsonObject project = findByName(site, name);
            site.delete("projects/" + project.getInt("id"));
            terminal.result(project, "Removed " + project.getString("name") + ".");
        }
    }
}
