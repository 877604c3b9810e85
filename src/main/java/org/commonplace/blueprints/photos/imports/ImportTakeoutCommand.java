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
        name = "import-takeout",
        description =
                "Import Google Photos from a Google Takeout, as private photos unless --visibility says otherwise.")
public final class ImportTakeoutCommand extends ApiCommand {
    @Parameters(
            paramLabel = "PATH",
            arity = "1..*",
            description = "All zips of the Takeout, or the folders that they were unpacked to.")
    List<Path> paths = List.of();

    @Mixin
    ImportFlags flags = new ImportFlags();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        // This fails before the upload if photos are switched off.
        flags.publishing().verifiedClient(site).get("albums?per_page=1");
        new ImportClient(site, terminal, flags).run(paths, List.of(TakeoutImporter.NAME), Map.of());
    }
}
