package org.commonplace.blueprints.admin.commands;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.List;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;

@Command(name = "blueprints", description = "List the blueprints, and whether each is on.")
public final class BlueprintsCommand extends ApiCommand {
    @Override
    protected void run(SiteClient site, Terminal terminal) {
        JsonObject response = site.get("admin/blueprints");
        List<List<String>> rows = new ArrayList<>(List.of(List.of("NAME", "STATE", "ROUTES")));
        for (JsonObject blueprint : response.getJsonArray("blueprints").getValuesAs(JsonObject.class)) {
            rows.add(List.of(
                    blueprint.getString("name"),
                    blueprint.getBoolean("on") ? "on" : "off",
                    String.valueOf(blueprint.getJsonArray("routes").size())));
        }
        terminal.table(response, rows);
    }
}
