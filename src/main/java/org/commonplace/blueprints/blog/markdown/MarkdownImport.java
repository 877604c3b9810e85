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
import org.commonplace.cli.client.Publishing;
import org.commonplace.cli.client.Report;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.Secrets;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.Words;
import org.commonplace.kit.UrlPaths;

/** Imports one folder of Markdown files through the site's API. */
final class MarkdownImport {
    private static final String IMPORTS = "posts/imports";

    private final SiteClient site;
    private final SiteClient asAuthor;
    private final String author;
    private final Vault vault;
    private final Generator generator;
    private final Spelling spelling;
    private final Optional<String> visibility;
    private final Report report;

    /** The source name of each file that will be imported as a post. */
    private final Map<Path, String> sourceNames = new LinkedHashMap<>();

    private final Map<String, Path> filesByOldUrl = new HashMap<>();

    /** The URL on the site of each picture and post that has been imported so far. */
    private final Map<Path, String> urls = new HashMap<>();

    /** The posts that link to a post which was not imported yet. They are sent again at the end. */
    private final Set<Path> postsToRelink = new LinkedHashSet<>();

    MarkdownImport(SiteClient site, Publishing publishing, Vault vault, Spelling spelling, Report report)
            throws IOException {
        this.site = site;
        this.asAuthor = publishing.verifiedClient(site);
        this.author = asAuthor.get("me").getString("username");
        this.vault = vault;
        this.generator = new Generator(vault);
        this.spelling = spelling;
        this.visibility = publishing.visibility();
        this.report = report;
    }

    void run(Terminal terminal, boolean dryRun) {
        terminal.say(
                generator.flavour() == Generator.Flavour.PLAIN
                        ? "Reading plain Markdown."
                        : "Reading it as " + Words.label(Words.of(generator.flavour())) + " would.");
        Set<String> usedIdentities = new HashSet<>();
        for (Path file : vault.markdownFiles()) {
            generator
                    .reasonToSkip(file)
                    .ifPresentOrElse(
                            reason -> report.skip(vault.relativePath(file), reason),
                            () -> report.attempt(
                                    vault.relativePath(file), () -> indexFile(read(file), usedIdentities)));
        }
        int done = 0;
        for (Path file : sourceNames.keySet()) {
            terminal.progress("Importing %d of %d".formatted(++done, sourceNames.size()));
            report.attempt(vault.relativePath(file), () -> importFile(read(file), dryRun));
        }
        terminal.progress("Linking posts to each other");
        for (Path file : List.copyOf(postsToRelink)) {
            if (urls.containsKey(file)) {
                report.attempt(vault.relativePath(file), () -> send(read(file), true, new HashSet<>()));
            }
        }
        vault.htmlPosts().forEach(file -> report.skip(vault.relativePath(file), "HTML, and not Markdown"));
        report.finish();
    }

    private Source read(Path file) throws IOException {
        return Source.read(file, generator, spelling);
    }

    private void indexFile(Source source, Set<String> usedIdentities) {
        Path file = source.file();
        source.reasonToSkip(generator).ifPresentOrElse(reason -> report.skip(vault.relativePath(file), reason), () -> {
            String identity = usedIdentities.add(source.identity())
                    ? source.identity()
                    : source.identity() + vault.relativePath(file);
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

    private void importFile(Source source, boolean dryRun) throws IOException {
        String name = vault.relativePath(source.file());
        List<JsonObject> earlier = site.get(
                        IMPORTS + "?source=" + UrlPaths.encode(requireNonNull(sourceNames.get(source.file()))))
                .getJsonArray("imports")
                .getValuesAs(JsonObject.class);
        if (!earlier.isEmpty()) {
            urls.put(source.file(), pathOf(earlier.get(0).getString("url")));
            report.skip(name, "imported before");
            return;
        }
        Map<String, Object> fields = source.postFields(generator, spelling, visibility);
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

    private JsonObject send(Source source, boolean refresh, Set<String> notes) throws IOException {
        Map<String, Object> post = source.postFields(generator, spelling, visibility);
        notes.addAll(source.notes());
        Dialect.Places resolver = new Dialect.Places() {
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
                new Dialect(vault, generator, source, resolver, notes).convert(),
                "refresh",
                refresh));
        JsonObject result = site.post(IMPORTS, post);
        notes.addAll(result.getJsonArray("notes").getValuesAs(JsonString::getString));
        return result;
    }

    private Optional<String> resolveOrUpload(Source from, Path file) {
        if (Vault.isMarkdown(file) && !urls.containsKey(file)) {
            postsToRelink.add(from.file());
        } else if (!urls.containsKey(file)) {
            if (!Format.isNamedLikeOne(file.toString())) {
                throw new Refusal.Invalid("file", "A post holds only JPEG, PNG, GIF, WebP and HEIC files");
            }
            String markdown =
                    Disk.call(() -> asAuthor.upload("media", file, Map.of())).getString("markdown");
            urls.put(file, markdown.replaceAll("^!\\[]\\(|\\)$", ""));
            report.count("picture", 1);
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
