package org.commonplace.blueprints.blog.markdown;

import static java.util.Objects.requireNonNull;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.PublishOptions;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.UrlPaths;

/** Imports one folder of Markdown files through the site's API. */
final class MarkdownImporter {
    private static final String IMPORTS = "posts/imports";

    private final SiteClient site;
    private final SiteClient asAuthor;
    private final String author;
    private final MarkdownFolder importFolder;
    private final SiteGenerator generator;
    private final ImportFormats formats;
    private final VisibilityChooser visibility;
    private final BatchReport report;

    /** The source name of each file that will be imported as a post. */
    private final Map<Path, String> sourceNames = new LinkedHashMap<>();

    private final Map<String, Path> filesByOldUrl = new HashMap<>();

    /** The URL on the site of each file and post that has been imported so far. */
    private final Map<Path, String> urls = new HashMap<>();

    /** The posts that link to a post which was not imported yet. They are sent again at the end. */
    private final Set<Path> postsToRelink = new LinkedHashSet<>();

    MarkdownImporter(
            SiteClient site,
            PublishOptions publishing,
            MarkdownFolder importFolder,
            ImportFormats formats,
            BatchReport report) {
        this.site = site;
        this.asAuthor = publishing.verifiedClient(site);
        this.author = asAuthor.get("me").getString("username");
        this.importFolder = importFolder;
        this.generator = new SiteGenerator(importFolder);
        this.formats = formats;
        this.visibility = new VisibilityChooser(
                publishing.visibility(), asAuthor.get("me/audience").getString("site_default"));
        this.report = report;
    }

    void run(Terminal terminal, boolean dryRun) {
        terminal.say(
                generator.flavour() == SiteGenerator.Flavour.PLAIN
                        ? "Reading plain Markdown."
                        : "Reading it as " + ExternalNames.label(ExternalNames.of(generator.flavour())) + " would.");
        Set<String> usedIdentities = new HashSet<>();
        for (Path file : importFolder.markdownFiles()) {
            generator
                    .reasonToSkip(file)
                    .ifPresentOrElse(
                            reason -> report.skip(importFolder.relativePath(file), reason),
                            () -> report.attempt(
                                    importFolder.relativePath(file), () -> indexFile(read(file), usedIdentities)));
        }
        int done = 0;
        for (Path file : sourceNames.keySet()) {
            terminal.progress("Importing %d of %d".formatted(++done, sourceNames.size()));
            report.attempt(importFolder.relativePath(file), () -> importFile(read(file), dryRun));
        }
        terminal.progress("Linking posts to each other");
        for (Path file : List.copyOf(postsToRelink)) {
            if (urls.containsKey(file)) {
                report.attempt(importFolder.relativePath(file), () -> send(read(file), true, new HashSet<>()));
            }
        }
        for (Path file : importFolder.otherPosts()) {
            boolean html = file.toString().matches("(?is).*\\.html?");
            report.skip(importFolder.relativePath(file), html ? "HTML, and not Markdown" : "not Markdown");
        }
        importFolder.symbolicLinks().forEach(file -> report.skip(importFolder.relativePath(file), "a symbolic link"));
        report.finish();
    }

    private MarkdownFile read(Path file) throws IOException {
        return MarkdownFile.read(file, generator, formats);
    }

    private void indexFile(MarkdownFile source, Set<String> usedIdentities) {
        Path file = source.file();
        source.reasonToSkip(generator)
                .ifPresentOrElse(reason -> report.skip(importFolder.relativePath(file), reason), () -> {
                    String identity = usedIdentities.add(source.identity())
                            ? source.identity()
                            : source.identity() + importFolder.relativePath(file);
                    sourceNames.put(
                            file,
                            "markdown " + author + " "
                                    + source.frontMatter()
                                            .exportField("uuid")
                                            .map(uuid -> "urn:uuid:" + uuid)
                                            .orElse(Secrets.hash(identity)));
                    source.frontMatter()
                            .exportField("url")
                            .ifPresent(url -> Stream.of(url, pathOf(url))
                                    .forEach(address -> filesByOldUrl.put(withoutSlug(address), file)));
                });
    }

    private void importFile(MarkdownFile source, boolean dryRun) throws IOException {
        String name = importFolder.relativePath(source.file());
        List<JsonObject> earlier = site.get(
                        IMPORTS + "?source=" + UrlPaths.encode(requireNonNull(sourceNames.get(source.file()))))
                .getJsonArray("imports")
                .getValuesAs(JsonObject.class);
        if (!earlier.isEmpty()) {
            urls.put(source.file(), pathOf(earlier.get(0).getString("url")));
            report.skip(name, "imported before");
            return;
        }
        Map<String, Object> fields = source.postFields(generator, formats, visibility);
        String state = Boolean.TRUE.equals(fields.get("draft")) ? "draft" : String.valueOf(fields.get("visibility"));
        if (dryRun) {
            report.preview("%s: “%s”, %s, %s".formatted(name, source.title(), fields.get("date"), state));
            return;
        }
        Set<String> notes = new LinkedHashSet<>();
        JsonObject result = send(source, false, notes);
        urls.put(source.file(), pathOf(result.getString("url")));
        report.succeeded("post", name + " (" + state + ")", result, notes);
    }

    private JsonObject send(MarkdownFile source, boolean refresh, Set<String> notes) throws IOException {
        Map<String, Object> post = source.postFields(generator, formats, visibility);
        MarkdownFile complete = UnusedFields.addToText(source, generator, "private".equals(post.get("visibility")));
        notes.addAll(source.notes());
        MarkdownDialectConverter.UrlResolver resolver = new MarkdownDialectConverter.UrlResolver() {
            @Override
            public Optional<String> urlOf(Path file) {
                return resolveOrUpload(source, file);
            }

            @Override
            public Optional<Path> fileAtOldUrl(String address) {
                return Optional.ofNullable(filesByOldUrl.get(withoutSlug(address)));
            }
        };
        post.putAll(Map.of(
                "source",
                requireNonNull(sourceNames.get(source.file())),
                "author",
                author,
                "content",
                new MarkdownDialectConverter(importFolder, generator, complete, resolver, notes).convert(),
                "refresh",
                refresh));
        JsonObject result = site.post(IMPORTS, post);
        notes.addAll(result.getJsonArray("notes").getValuesAs(JsonString::getString));
        return result;
    }

    private Optional<String> resolveOrUpload(MarkdownFile from, Path file) {
        if (MarkdownFolder.isMarkdown(file) && !urls.containsKey(file)) {
            if (!sourceNames.containsKey(file)) {
                throw new Refusal.Invalid("file", "The post links to it, but it is not imported");
            }
            postsToRelink.add(from.file());
        } else if (!urls.containsKey(file)) {
            boolean shown = MarkdownFolder.isPictureOrVideo(file);
            String markdown = Disk.call(() -> asAuthor.uploadInParts(shown ? "media" : "attachments", file, Map.of()))
                    .getString("markdown");
            urls.put(file, markdown.replaceAll("(?s)^.*]\\(|\\)$", ""));
            report.count(Format.isNamedLikeOne(file.toString()) ? "picture" : shown ? "video" : "attachment", 1);
        }
        return Optional.ofNullable(urls.get(file));
    }

    /** Removes the host, which may change, and the query, so that a link in a public post does not reveal an unlisted post's key. */
    private static String pathOf(String url) {
        return url.replaceAll("^https?://[^/]*|\\?.*", "");
    }

    private static String withoutSlug(String address) {
        return address.replaceFirst("(/post/\\d+)[/?].*", "$1");
    }
}
