package org.commonplace.blueprints.admin.commands;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "demo", description = "Fill a site that has no entries with sample members and content.")
public final class DemoCommand extends ApiCommand {
    @Option(names = "--remove", description = "Delete the sample members again, with everything of theirs.")
    boolean remove;

    @Override
    protected void run(SiteClient site, Terminal terminal) {
        if (remove) {
            site.delete("admin/demo");
            terminal.result(JsonValue.EMPTY_JSON_OBJECT, "The sample members and their content are gone.");
            return;
        }
        terminal.progress("Writing samples");
        JsonObject demo = site.post("admin/demo", Map.of());
        terminal.result(
                demo,
                "Added %d sample entries. Have a look: %s".formatted(demo.getInt("entries"), demo.getString("url")),
                "Sign in as one of %s with the password %s"
                        .formatted(
                                String.join(", ", demo.getJsonArray("members").getValuesAs(JsonString::getString)),
                                demo.getString("password")),
                "'commonplace demo --remove' takes it all out again.");
    }
}
