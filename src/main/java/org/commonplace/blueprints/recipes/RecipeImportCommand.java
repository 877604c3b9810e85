package org.commonplace.blueprints.recipes;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.PublishOptions;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.CharsetDetector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "import", description = "Import the schema.org recipe in a page.")
final class RecipeImportCommand extends ApiCommand {
    @Parameters(
            paramLabel = "FILE-OR-URL",
            arity = "1..*",
            description = "A saved page, a JSON-LD file, or an http or https address for the site to fetch.")
    List<String> sources = List.of();

    @Option(names = "--no-photo", description = "Do not fetch the picture that the page names.")
    boolean noPhoto;

    @Mixin
    PublishOptions publishing = new PublishOptions();

    @Override
    protected void run(SiteClient client, Terminal terminal) {
        SiteClient site = publishing.verifiedClient(client);
        String route = "recipes/import?photo=" + !noPhoto + "&visibility="
                + publishing.visibility().orElse("");
        BatchReport report = new BatchReport(terminal);
        for (String source : sources) {
            terminal.progress("Importing " + source);
            report.attempt(
                    source,
                    () -> report.succeeded(
                            "recipe",
                            source,
                            source.matches("(?is)https?://.*")
                                    ? site.post(route, Map.of("url", source))
                                    : send(site, route, Path.of(source)),
                            List.of()));
        }
        report.finish();
    }

    private static JsonObject send(SiteClient site, String route, Path file) throws IOException {
        if (Files.size(file) > 64 << 20 || Files.isDirectory(file)) {
            throw new Refusal.Invalid("file", "This is a folder, or far too large for a page");
        }
        byte[] bytes = Files.readAllBytes(file);
        String text = new String(bytes, CharsetDetector.guess(bytes))
                .replaceFirst("^\uFEFF", "")
                .strip();
        return text.startsWith("{") || text.startsWith("[")
                ? site.send(
                        "POST",
                        route,
                        "text/html;charset=UTF-8",
                        BodyPublishers.ofString(
                                "<script type=application/ld+json>" + text.replace("<", "\\u003c") + "</script>"))
                : site.send("POST", route, "text/html", BodyPublishers.ofByteArray(bytes));
    }
}
