package org.commonplace.blueprints.recipes.imports;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.blueprints.recipes.schema.RecipeExtractor;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.ImportClient;
import org.commonplace.cli.client.ImportFlags;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.Archive;
import org.commonplace.core.text.CharsetDetector;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Import the schema.org recipe in a page, or an export of Paprika, Mealie, Tandoor or Nextcloud Cookbook.")
public final class RecipeImportCommand extends ApiCommand {
    private static final List<String> EXPORT_FORMATS = List.of("paprika", "mealie", "tandoor", "nextcloud");

    @Parameters(
            paramLabel = "FILE-OR-URL",
            arity = "1..*",
            description =
                    "An export or its folder, a saved page, a JSON-LD file, or an http or https address for the site to fetch.")
    List<String> sources = List.of();

    @Option(names = "--no-photo", description = "Do not fetch the picture that a page names.")
    boolean noPhoto;

    @Option(
            names = "--fetch-media",
            description = "Have the site fetch the pictures that an export names but does not hold.")
    boolean fetchMedia;

    @Mixin
    ImportFlags flags = new ImportFlags();

    @Override
    protected void run(SiteClient client, Terminal terminal) {
        SiteClient site = flags.publishing().verifiedClient(client);
        site.get("recipes?per_page=1"); // It fails before an upload if recipes are switched off.
        BatchReport report = new BatchReport(terminal);
        for (String source : sources) {
            terminal.progress("Importing " + source);
            report.attempt(source, () -> {
                if (!isAddress(source) && isExport(Path.of(source))) {
                    new ImportClient(client, terminal, flags)
                            .addTo(report, List.of(Path.of(source)), EXPORT_FORMATS, Map.of("fetch_media", fetchMedia));
                } else if (flags.isDryRun()) {
                    preview(site, source, report);
                } else {
                    report.succeeded("recipe", source, send(site, source), List.of());
                }
            });
        }
        report.finish();
    }

    private static boolean isAddress(String source) {
        return source.matches("(?is)https?://.*");
    }

    /** JSON-LD has a type, and the JSON of Mealie and Tandoor has none. */
    private static boolean isExport(Path file) throws IOException {
        // A pipe can be read only once, and is taken for a page.
        if (!Files.isRegularFile(file)) {
            return Files.isDirectory(file);
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] head = in.readNBytes(64 * 1024);
            String text = decode(head);
            return Archive.isZip(head)
                    || Archive.isGzip(head)
                    || (text.startsWith("{")
                            && !text.contains("@type")
                            && text.matches("(?s).*\"(slug|steps|alembic_version)\".*"));
        }
    }

    /** An address is not fetched. */
    private void preview(SiteClient site, String source, BatchReport report) throws IOException {
        String audience = flags.publishing()
                .visibility()
                .orElseGet(() -> site.get("me/audience").getString("site_default"));
        SavedPage page = isAddress(source) ? null : SavedPage.read(Path.of(source));
        report.preview(source
                + (page == null
                        ? ""
                        : " “"
                                + RecipeExtractor.extract(page::bytes, page.type(), "")
                                        .title() + "”") + ": " + audience);
        report.expect("recipe", 1, audience);
    }

    private JsonObject send(SiteClient site, String source) throws IOException {
        String route = "recipes/import?photo=" + !noPhoto + "&visibility="
                + flags.publishing().visibility().orElse("");
        if (isAddress(source)) {
            return site.post(route, Map.of("url", source));
        }
        SavedPage page = SavedPage.read(Path.of(source));
        return site.send("POST", route, page.type(), BodyPublishers.ofByteArray(page.bytes()));
    }

    private static String decode(byte[] bytes) {
        return new String(bytes, CharsetDetector.guess(bytes))
                .replaceFirst("^\uFEFF", "")
                .strip();
    }

    /** A page's HTML, or JSON-LD that has been wrapped in a page. */
    private record SavedPage(String type, ByteBuffer content) {
        static SavedPage read(Path file) throws IOException {
            if (Files.size(file) > 64 << 20) {
                throw new Refusal.Invalid("file", "This is far too large for a page");
            }
            byte[] bytes = Files.readAllBytes(file);
            String text = decode(bytes);
            return text.startsWith("{") || text.startsWith("[")
                    ? new SavedPage(
                            "text/html;charset=UTF-8",
                            ByteBuffer.wrap(
                                    ("<script type=application/ld+json>" + text.replace("<", "\\u003c") + "</script>")
                                            .getBytes(UTF_8)))
                    : new SavedPage("text/html", ByteBuffer.wrap(bytes));
        }

        byte[] bytes() {
            byte[] bytes = new byte[content.remaining()];
            content.duplicate().get(bytes);
            return bytes;
        }
    }
}
