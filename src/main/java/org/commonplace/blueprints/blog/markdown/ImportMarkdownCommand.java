package org.commonplace.blueprints.blog.markdown;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Optional;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.PublishOptions;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import-markdown",
        description =
                "Import a Jekyll, Hugo or Obsidian folder, or an unpacked export. Running it again adds only what is new.")
public final class ImportMarkdownCommand extends ApiCommand {
    @Parameters(
            paramLabel = "DIR",
            description = "The site's or the vault's top folder, so that its pictures are found too.")
    Path folder = Path.of("");

    @Option(names = "--dates", paramLabel = "ORDER", description = "dmy or mdy, for dates such as 01/02/2024.")
    ImportFormats.@Nullable DateOrder order;

    @Option(
            names = "--zone",
            paramLabel = "ZONE",
            description = "The time zone of dates that name none, such as Europe/Paris. By default UTC.")
    ZoneId zone = ZoneOffset.UTC;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            description = "The encoding of files that are not Unicode, such as Shift_JIS. By default Windows-1252.")
    @Nullable
    Charset encoding;

    @Option(names = "--dry-run", description = "Only say what each file would become, and who could read it.")
    boolean dry;

    @Mixin
    PublishOptions publishing = new PublishOptions();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        MarkdownFolder importFolder = new MarkdownFolder(folder);
        if (importFolder.markdownFiles().isEmpty()) {
            throw new CommandFailedException("There is no Markdown file in " + folder);
        }
        new MarkdownImporter(
                        site,
                        publishing,
                        importFolder,
                        new ImportFormats(Optional.ofNullable(order), zone, Optional.ofNullable(encoding)),
                        new BatchReport(terminal))
                .run(terminal, dry);
    }
}
