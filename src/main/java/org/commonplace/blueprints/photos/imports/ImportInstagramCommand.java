package org.commonplace.blueprints.photos.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.ImportClient;
import org.commonplace.cli.client.ImportFlags;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import-instagram",
        description = "Import Instagram's JSON export, as private photos unless --visibility says otherwise.")
public final class ImportInstagramCommand extends ApiCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "The export's zips, or the folder that they were unpacked to.")
    List<Path> paths = List.of();

    @Mixin
    ImportFlags flags = new ImportFlags();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        // This fails before the upload if photos are switched off.
        flags.publishing().verifiedClient(site).get("albums?per_page=1");
        new ImportClient(site, terminal, flags).run(paths, List.of(InstagramImporter.NAME), Map.of());
    }
}
