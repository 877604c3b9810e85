package org.commonplace.blueprints.blog.ghost;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.blueprints.blog.imports.BlogImportFlags;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import-ghost",
        description = "Import the posts and pages of a Ghost export. Running it again adds only what is new.")
public final class ImportGhostCommand extends ApiCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "The JSON file from Ghost's settings. A zip or a folder can hold it together with content/images.")
    List<Path> files = List.of();

    @Option(
            names = "--site-url",
            paramLabel = "URL",
            description =
                    "The old site's address, which the export does not have. Its pictures are fetched from there.")
    String siteUrl = "";

    @Mixin
    BlogImportFlags flags = new BlogImportFlags();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        flags.run(site, terminal, files, GhostImporter.NAME, siteUrl);
    }
}
