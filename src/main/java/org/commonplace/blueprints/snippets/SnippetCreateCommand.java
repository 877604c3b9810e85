package org.commonplace.blueprints.snippets;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.cli.client.PublishOptions;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.text.TagNames;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "create", description = "Publish files as one snippet, byte for byte, and print its address.")
final class SnippetCreateCommand extends ApiCommand {
    /** This is far more than any site accepts in one request. */
    private static final int MAX_BYTES = 48 << 20;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "With - it reads standard input.")
    List<Path> files = List.of();

    @Option(names = "--name", paramLabel = "NAME", description = "The file name for standard input.")
    String name = "";

    @Option(names = "--title", paramLabel = "TITLE", description = "By default the first file's name.")
    String title = "";

    @Option(names = "--tags", paramLabel = "TAGS", description = "With commas between them.")
    String tags = "";

    @Option(
            names = "--expires",
            paramLabel = "WHEN",
            description = "ten_minutes, hour, day, week or month. By default never.")
    String expires = "";

    @Mixin
    PublishOptions publishing = new PublishOptions();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        List<Map<String, String>> sent = new ArrayList<>();
        int remainingBytes = MAX_BYTES;
        for (Path file : files) {
            boolean piped = file.toString().equals("-");
            if (Files.isDirectory(file)) {
                throw new CommandFailedException(file + " is a folder. Name the files in it");
            }
            try (InputStream in = piped ? System.in : Files.newInputStream(file)) {
                byte[] bytes = in.readNBytes(remainingBytes);
                remainingBytes -= bytes.length;
                if (remainingBytes == 0) {
                    throw new CommandFailedException(file + " is far too large for a snippet");
                }
                sent.add(Map.of(
                        "name",
                        piped ? name : String.valueOf(file.getFileName()),
                        "content_base64",
                        Base64.getEncoder().encodeToString(bytes)));
            }
        }
        JsonObject snippet = publishing
                .verifiedClient(site)
                .post(
                        "snippets",
                        Map.of(
                                "files",
                                sent,
                                "title",
                                title,
                                "tags",
                                TagNames.split(tags),
                                "visibility",
                                publishing.visibility(),
                                "expires_at",
                                ExpiryOption.parse(expires, Instant.now())
                                        .flatMap(time -> time)
                                        .map(Instant::toString)));
        terminal.result(snippet, snippet.getString("url"));
    }
}
