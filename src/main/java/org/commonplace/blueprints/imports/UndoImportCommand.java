package org.commonplace.blueprints.imports;

import jakarta.json.JsonObject;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.ImportClient;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(name = "undo", description = "Move the entries that an import has made to their authors' bins.")
final class UndoImportCommand extends ApiCommand {
    @Parameters(paramLabel = "ID", description = "The number that the import has printed.")
    long id;

    @Override
    protected void run(SiteClient site, Terminal terminal) {
        JsonObject undone = ImportClient.await(site, terminal, site.post("imports/" + id + "/undo", Map.of()));
        terminal.result(undone, "The import is undone. Its entries stay in the bin for 30 days.");
    }
}
