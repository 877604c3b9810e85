package org.commonplace.blueprints.admin.commands;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;

@Command(name = "routes", description = "List every endpoint of the running site.")
public final class RoutesCommand extends ApiCommand {
    @Override
    protected void run(SiteClient site, Terminal terminal) {
        List<JsonObject> routes =
                site.get("admin/blueprints").getJsonArray("blueprints").getValuesAs(JsonObject.class).stream()
                        .flatMap(blueprint -> blueprint.getJsonArray("routes").getValuesAs(JsonObject.class).stream())
                        .sorted(Comparator.comparing(route -> route.getString("path")))
                        .toList();
        List<List<String>> rows = new ArrayList<>(List.of(List.of("METHOD", "PATH", "ENDPOINT", "OPEN TO")));
        routes.forEach(route -> rows.add(List.of(
                route.getString("method"),
                route.getString("path"),
                route.getString("endpoint"),
                route.getBoolean("open") ? "anyone" : "signed in")));
        terminal.table(
                Json.createObjectBuilder()
                        .add("routes", Json.createArrayBuilder(routes))
                        .build(),
                rows);
    }
}
