package org.commonplace.blueprints.blog.wordpress;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.commonplace.blueprints.blog.imports.BlogImportFlags;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "import-wordpress",
        description =
                "Import the posts, pages and comments of a WordPress export. Running it again adds only what is new.")
public final class ImportWordPressCommand extends ApiCommand {
    @Parameters(
            paramLabel = "FILE",
            arity = "1..*",
            description =
                    "The XML file from WordPress's Tools, Export, or a zip of it. Several files are the parts of one export.")
    List<Path> files = List.of();

    @Mixin
    BlogImportFlags flags = new BlogImportFlags();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        flags.run(site, terminal, files, WordPressImporter.NAME, "");
    }
}
