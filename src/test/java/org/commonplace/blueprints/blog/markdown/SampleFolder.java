package org.commonplace.blueprints.blog.markdown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.commonplace.core.Disk;
import org.commonplace.core.text.Markdown;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Writes the files of a site, and takes one of them through the steps of the import that need no server. */
record SampleFolder(Path root) {
    private static final ImportFormats FORMATS = new ImportFormats(Optional.empty(), ZoneOffset.UTC, Optional.empty());

    record Post(Map<String, Object> fields, String markdown, Set<String> notes) {
        Element html() {
            return Jsoup.parseBodyFragment(Markdown.render(markdown).html()).body();
        }
    }

    SampleFolder with(String name, String text) {
        Disk.call(() -> Files.createDirectories(root.resolve(name).getParent()));
        Disk.call(() -> Files.writeString(root.resolve(name), text));
        return this;
    }

    /** Writes a page, and returns "skipped", "draft" or the visibility that it gets on an open site. */
    String outcome(String name, String frontMatter) {
        return outcome(name, frontMatter, Optional.empty());
    }

    String outcome(String name, String frontMatter, Optional<String> ceiling) {
        with(name, "---\n" + frontMatter + "\n---\nText");
        return Disk.call(() -> read(name, ceiling))
                .map(post -> post.fields().get("draft").equals(true)
                        ? "draft"
                        : (String) post.fields().get("visibility"))
                .orElse("skipped");
    }

    Post post(String name, String text) {
        with(name, text);
        return Disk.call(() -> read(name, Optional.empty())).orElseThrow();
    }

    /** Each linked file gets the URL {@code /files/NAME-EXTENSION}. */
    private Optional<Post> read(String name, Optional<String> ceiling) throws IOException {
        MarkdownFolder folder = new MarkdownFolder(root);
        SiteGenerator generator = new SiteGenerator(folder);
        Path file = folder.root().resolve(name);
        MarkdownFile source = MarkdownFile.read(file, generator, FORMATS);
        if (!folder.markdownFiles().contains(file)
                || generator.reasonToSkip(file).isPresent()
                || source.reasonToSkip(generator).isPresent()) {
            return Optional.empty();
        }
        Map<String, Object> fields = source.postFields(generator, FORMATS, new VisibilityChooser(ceiling, "public"));
        MarkdownFile complete = UnusedFields.addToText(
                source, generator, fields.get("visibility").equals("private"));
        Set<String> notes = new LinkedHashSet<>(source.notes());
        MarkdownDialectConverter.UrlResolver urls = linked ->
                Optional.of("/files/" + linked.getFileName().toString().replace(".", "-"));
        return Optional.of(new Post(
                fields, new MarkdownDialectConverter(folder, generator, complete, urls, notes).convert(), notes));
    }
}
