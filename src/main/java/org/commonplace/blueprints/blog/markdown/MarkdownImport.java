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
    private final Map<Path, String> posts = new LinkedHashMap<>();

    private final Map<String, Path> exported = new HashMap<>();

    /** The URL on the site of each picture and post that has been imported so far. */
    private final Map<Path, String> places = new HashMap<>();

    /** The posts that link to a post which was not imported yet. They are sent again at the end. */
    private final Set<Path> waiting = new LinkedHashSet<>();

    MarkdownImport(SiteClient site, Publishing publishing, Vault vault, Spelling spelling, Report report)
            throws IOException {
        this.site = site;
        this.asAuthor = publishing.client(site);
        this.author = asAuthor.get("me").getString("username");
        this.vault = vault;
        this.generator = new Generator(vault);
        this.spelling = spelling;
        this.visibility = publishing.visibility();
        this.report = report;
    }

    void run(Terminal terminal, boolean dry) {
        terminal.say(
                generator.flavour() == Generator.Flavour.PLAIN
                        ? "Reading plain Markdown."
                        : "Reading it as " + Words.label(Words.of(generator.flavour())) + " would.");
        Set<String> taken = new HashSet<>();
        for (Path file : vault.texts()) {
            generator
                    .reasonToSkip(file)
                    .ifPresentOrElse(
                            reason -> report.skip(vault.name(file), reason),
                            () -> report.attempt(vault.name(file), () -> survey(read(file), taken)));
        }
        int done = 0;
        for (Path file : posts.keySet()) {
            terminal.progress("Importing %d of %d".formatted(++done, posts.size()));
            report.attempt(vault.name(file), () -> take(read(file), dry));
        }
        terminal.progress("Linking posts to each other");
        for (Path file : List.copyOf(waiting)) {
            if (places.containsKey(file)) {
                report.attempt(vault.name(file), () -> send(read(file), true, new HashSet<>()));
            }
        }
        vault.htmlPosts().forEach(file -> report.skip(vault.name(file), "HTML, and not Markdown"));
        report.finish();
    }

    private Source read(Path file) throws IOException {
        return Source.read(file, generator, spelling);
    }

    private void survey(Source source, Set<String> taken) {
        Path file = source.file();
        source.reasonToSkip(generator).ifPresentOrElse(reason -> report.skip(vault.name(file), reason), () -> {
            String identity = taken.add(source.identity()) ? source.identity() : source.identity() + vault.name(file);
            posts.put(
                    file,
                    "markdown " + author + " "
                            + source.head()
                                    .own("uuid")
                                    .map(uuid -> "urn:uuid:" + uuid)
                                    .orElse(Secrets.hash(identity)));
            source.head()
                    .own("url")
                    .ifPresent(url ->
                            Stream.of(url, pathOf(url)).forEach(address -> exported.put(withoutSlug(address), file)));
        });
    }

    private void take(Source source, boolean dry) throws IOException {
        String name = vault.name(source.file());
        List<JsonObject> earlier = site.get(
                        IMPORTS + "?source=" + UrlPaths.encode(requireNonNull(posts.get(source.file()))))
                .getJsonArray("imports")
                .getValuesAs(JsonObject.class);
        if (!earlier.isEmpty()) {
            places.put(source.file(), pathOf(earlier.get(0).getString("url")));
            report.skip(name, "imported before");
            return;
        }
        Map<String, Object> fields = source.fields(generator, spelling, visibility);
        String standing = Boolean.TRUE.equals(fields.get("draft")) ? "draft" : String.valueOf(fields.get("visibility"));
        if (dry) {
            report.foresee("%s: “%s”, %s, %s".formatted(name, source.title(), fields.get("date"), standing));
            return;
        }
        Set<String> notes = new LinkedHashSet<>();
        JsonObject made = send(source, false, notes);
        places.put(source.file(), pathOf(made.getString("url")));
        report.took("post", name + " (" + standing + ")", made, notes);
    }

    private JsonObject send(Source source, boolean again, Set<String> notes) throws IOException {
        Map<String, Object> post = source.fields(generator, spelling, visibility);
        notes.addAll(source.notes());
        Dialect.Places known = new Dialect.Places() {
            @Override
            public Optional<String> of(Path file) {
                return place(source, file);
            }

            @Override
            public Optional<Path> formerlyAt(String address) {
                return Optional.ofNullable(exported.get(withoutSlug(address)));
            }
        };
        post.putAll(Map.of(
                "source",
                requireNonNull(posts.get(source.file())),
                "author",
                author,
                "content",
                new Dialect(vault, generator, source, known, notes).markdown(),
                "refresh",
                again));
        JsonObject made = site.post(IMPORTS, post);
        notes.addAll(made.getJsonArray("notes").getValuesAs(JsonString::getString));
        return made;
    }

    private Optional<String> place(Source from, Path file) {
        if (Vault.isMarkdown(file) && !places.containsKey(file)) {
            waiting.add(from.file());
        } else if (!places.containsKey(file)) {
            if (!Format.isNamedLikeOne(file.toString())) {
                throw new Refusal.Invalid("file", "A post holds only JPEG, PNG, GIF, WebP and HEIC files");
            }
            String markdown =
                    Disk.call(() -> asAuthor.upload("media", file, Map.of())).getString("markdown");
            places.put(file, markdown.replaceAll("^!\\[]\\(|\\)$", ""));
            report.count("picture", 1);
        }
        return Optional.ofNullable(places.get(file));
    }

    /** Removes the host, which may change, and the query, so that a link in a public post does not reveal an unlisted post's key. */
    private static String pathOf(String url) {
        return url.replaceAll("^https?://[^/]*|\\?.*", "");
    }

    private static String withoutSlug(String address) {
        return address.replaceFirst("(/post/\\d+)[/?].*", "$1");
    }
}
