package org.commonplace.blueprints.admin.commands;

import jakarta.json.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipFile;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.text.ByteSizeFormatter;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "export", description = "Save one member's own things as a zip of Markdown and original files.")
public final class ExportCommand extends ApiCommand {
    @Parameters(paramLabel = "FILE", description = "It must not exist yet.")
    Path file = Path.of("");

    @Option(
            names = "--as",
            paramLabel = "USERNAME",
            description = "The member. By default the first admin, or the owner of COMMONPLACE_TOKEN.")
    @Nullable
    String member;

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        if (Files.exists(file)) {
            throw new CommandFailedException(file + " exists already");
        }
        terminal.progress("Receiving");
        try (InputStream in = (member == null ? site : site.as(member)).download("me/export")) {
            Files.copy(in, file);
            new ZipFile(file.toFile()).close(); // This throws if the zip is truncated.
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
        terminal.result(
                Json.createObjectBuilder()
                        .add("file", file.toString())
                        .add("bytes", Files.size(file))
                        .build(),
                "Saved %s (%s).".formatted(file, ByteSizeFormatter.of(Files.size(file))));
    }
}
