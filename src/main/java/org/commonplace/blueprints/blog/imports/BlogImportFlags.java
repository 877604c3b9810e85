package org.commonplace.blueprints.blog.imports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.cli.client.ImportClient;
import org.commonplace.cli.client.ImportFlags;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of the commands that import a blog's export, as a picocli mixin. Without {@code --as}, each author gets an account. */
public final class BlogImportFlags {
    @Option(
            names = "--fetch-media",
            description = "Have the site fetch the pictures that posts show. Without it they become links.")
    boolean fetchMedia;

    @Option(
            names = "--author",
            paramLabel = "LOGIN=USERNAME",
            description =
                    "Give one author's posts to this member. With neither this nor --as, an author gets an account.")
    Map<String, String> authors = new HashMap<>();

    @Mixin
    ImportFlags flags = new ImportFlags();

    public void run(SiteClient site, Terminal terminal, List<Path> files, String format, String siteUrl)
            throws IOException {
        site.get("posts/imports"); // It fails before the upload if the blog is switched off.
        List<Map<String, String>> named = authors.entrySet().stream()
                .map(author -> Map.of("login", author.getKey(), "username", author.getValue()))
                .toList();
        new ImportClient(site, terminal, flags)
                .run(
                        files,
                        List.of(format),
                        Map.of("fetch_media", fetchMedia, "keep_authors", true, "authors", named, "site_url", siteUrl));
    }
}
