package org.commonplace.blueprints.blog.markdown;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonplace.cli.client.Publishing;
import org.commonplace.cli.client.Report;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.Secrets;

/** One run over one folder. */
final class MarkdownImport {
    private static final String IMPORTS = "posts/imports";

    private final SiteClient site;
    private final SiteClient asAuthor;
    private final String author;
    private final Vault vault;
    private final Spelling spelling;
    private final Optional<String> visibility;
    private final Report report;

    /** The address on the site of each picture and post so far. */
    private final Map<Path, String> places = new HashMap<>();

    /** The posts that link to one which came after them. */
    private final Set<Path> waiting = new LinkedHashSet<>();

    MarkdownImport(SiteClient site, Publishing publishing, Vault vault, Spelling spelling, Report report) {
        this.site = site;
        this.asAuthor = publishing.client(site);
        this.author = asAuthor.get("me").getString("username");
        this.vault = vault;
        this.spelling = spelling;
        this.visibility = publishing.visibility();
        this.report = report;
    }

    void run(Terminal terminal) {
        List<Path> texts = vault.texts();
        for (int i = 0; i < texts.size(); i++) {
            Path file = texts.get(i);
            terminal.progress("Importing %d of %d".formatted(i + 1, texts.size()));
            report.attempt(vault.name(file), () -> take(Source.read(file, spelling)));
        }
        terminal.progress("Linking posts to each other");
        for (Path file : List.copyOf(waiting)) {
            if (places.containsKey(file)) {
                report.attempt(vault.name(file), () -> send(Source.read(file, spelling), true, new HashSet<>()));
            }
        }
        vault.htmlPosts().forEach(file -> report.skip(vault.name(file), "HTML, and not Markdown"));
        report.finish();
    }

    private void take(Source source) throws IOException {
        String name = vault.name(source.file());
        Optional<String> reason = source.reasonToSkip(vault);
        if (reason.isPresent()) {
            report.skip(name, reason.get());
            return;
        }
        List<JsonObject> earlier = site.get(IMPORTS + "?source=" + SiteClient.escape(key(source)))
                .getJsonArray("imports")
                .getValuesAs(JsonObject.class);
        if (!earlier.isEmpty()) {
            remember(source, earlier.get(0));
            report.skip(name, "imported before");
            return;
        }
        Set<String> notes = new LinkedHashSet<>();
        JsonObject made = send(source, false, notes);
        remember(source, made);
        report.took("post", name, made, notes);
    }

    private JsonObject send(Source source, boolean again, Set<String> notes) throws IOException {
        Map<String, Object> post = source.fields(vault, spelling, visibility);
        notes.addAll(source.notes());
        String content = new Dialect(vault, source, file -> place(source, file), notes).markdown();
        post.putAll(Map.of("source", key(source), "author", author, "content", content, "refresh", again));
        JsonObject made = site.post(IMPORTS, post);
        notes.addAll(made.getJsonArray("notes").getValuesAs(JsonString::getString));
        return made;
    }

    /** Without an unlisted post's key, which a link from a public one would give away. */
    private void remember(Source source, JsonObject post) {
        places.put(source.file(), post.getString("url").replaceFirst("\\?.*", ""));
    }

    private Optional<String> place(Source from, Path file) {
        if (Vault.isMarkdown(file) && !places.containsKey(file)) {
            waiting.add(from.file());
        } else if (!places.containsKey(file)) {
            if (!String.valueOf(file.getFileName()).matches("(?is).*\\.(jpe?g|png|gif|webp|hei[cf])")) {
                throw new Refusal.Invalid("file", "A post holds only JPEG, PNG, GIF, WebP and HEIC files");
            }
            String markdown =
                    Disk.call(() -> asAuthor.upload("media", file, Map.of())).getString("markdown");
            places.put(file, markdown.replaceAll("^!\\[]\\(|\\)$", ""));
            report.count("picture", 1);
        }
        return Optional.ofNullable(places.get(file));
    }

    /** Two folders may both have an {@code about.md}, and a folder may move, so a post goes by its place in the folder and its title. */
    private String key(Source source) {
        return "markdown " + author + " "
                + source.head()
                        .own("uuid")
                        .map(uuid -> "urn:uuid:" + uuid)
                        .orElseGet(() -> Secrets.hash(vault.name(source.file()) + " " + source.title()));
    }
}
