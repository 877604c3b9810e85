package org.commonplace.blueprints.blog.wordpress;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.commonplace.cli.client.ApiCommand;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import-wordpress",
        description =
                "Import the posts, pages and comments of a WordPress export. Running it again adds only what is new.")
public final class ImportWordPressCommand extends ApiCommand {
    @Parameters(paramLabel = "FILE", description = "The XML file from WordPress's Tools, Export.")
    Path file = Path.of("");

    @Option(
            names = "--fetch-media",
            description = "Have the site fetch the pictures that posts show. Without it they become links.")
    boolean fetchMedia;

    @Option(
            names = "--as",
            paramLabel = "USERNAME",
            description = "Give every post to this member, and make no accounts for authors.")
    @Nullable
    String member;

    @Option(names = "--author", paramLabel = "LOGIN=USERNAME", description = "Give one author's posts to this member.")
    Map<String, String> named = new HashMap<>();

    @Override
    protected void run(SiteClient site, Terminal terminal) throws IOException {
        site.get("posts/imports");
        Optional<String> author =
                Optional.ofNullable(member).map(name -> site.as(name).get("me").getString("username"));
        terminal.progress("Reading " + file);
        new WordPressImporter(site, terminal, WxrExportIndex.of(file), author, named, fetchMedia).run(file);
    }
}
