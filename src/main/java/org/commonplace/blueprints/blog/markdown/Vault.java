package org.commonplace.blueprints.blog.markdown;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailure;
import org.commonplace.core.Disk;

/** The folder that is imported: which of its files are posts, and where their links lead. No file outside it is read. */
final class Vault {
    private static final Pattern MARKDOWN = Pattern.compile("(?i).*\\.(md|markdown|mdown|mkd)");
    private static final Set<String> NOT_CONTENT =
            Set.of("node_modules", "_site", "_layouts", "_includes", "_data", "_sass", "vendor");

    enum Flavour {
        JEKYLL,
        HUGO,
        OBSIDIAN,
        PLAIN
    }

    private final Path root;
    private final Flavour flavour;
    private final List<Path> files = new ArrayList<>();
    private final Map<String, Path> byName = new HashMap<>();

    Vault(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new CommandFailure(folder + " is a file. Name a folder, and unpack a zip first");
        }
        root = folder.toRealPath();
        flavour = flavourOf(root);
        collect(root);
        files.stream()
                .sorted(Comparator.comparing(Path::getNameCount))
                .forEach(file -> byName.putIfAbsent(key(String.valueOf(file.getFileName())), file));
    }

    private static Flavour flavourOf(Path root) {
        if (Stream.iterate(root, Objects::nonNull, Path::getParent)
                .anyMatch(folder -> Files.isDirectory(folder.resolve(".obsidian")))) {
            return Flavour.OBSIDIAN;
        }
        if (Files.isDirectory(root.resolve("_posts")) || Files.exists(root.resolve("_config.yml"))) {
            return Flavour.JEKYLL;
        }
        boolean configured = Disk.list(root).stream()
                .anyMatch(file -> String.valueOf(file.getFileName()).matches("(hugo|config)(\\.(toml|ya?ml|json))?"));
        return configured && Files.isDirectory(root.resolve("content")) ? Flavour.HUGO : Flavour.PLAIN;
    }

    private void collect(Path folder) {
        for (Path path : Disk.list(folder).stream().sorted().toList()) {
            String name = String.valueOf(path.getFileName());
            if (!name.startsWith(".") && !Files.isSymbolicLink(path)) {
                if (Files.isRegularFile(path)) {
                    files.add(path);
                } else if (!NOT_CONTENT.contains(name)
                        && !(flavour == Flavour.HUGO
                                && folder.equals(root)
                                && !Set.of("content", "static", "assets").contains(name))) {
                    collect(path);
                }
            }
        }
    }

    Flavour flavour() {
        return flavour;
    }

    List<Path> texts() {
        return files.stream()
                .filter(Vault::isMarkdown)
                .filter(file -> flavour != Flavour.HUGO || file.startsWith(root.resolve("content")))
                .toList();
    }

    /** Jekyll and Hugo also take HTML, which this import does not. */
    List<Path> htmlPosts() {
        return files.stream()
                .filter(file -> name(file).matches("(.*/)?(_posts|content)/.*\\.html?"))
                .toList();
    }

    static boolean isMarkdown(Path file) {
        return MARKDOWN.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** The same on every system. */
    String name(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Beside the text, from the top as its generator would serve it, or as in Obsidian by name alone. */
    Optional<Path> resolve(Path from, String target, boolean byNameToo) {
        String relative = target.replaceFirst("^/+", "");
        Stream<Path> bases = Stream.of(
                from.resolveSibling(""),
                root,
                root.resolve("static"),
                root.resolve("assets"),
                root.resolve("content"),
                root.resolve("_posts"));
        return bases.skip(target.startsWith("/") ? 1 : 0)
                .flatMap(base -> Stream.of("", ".md", ".markdown", "/index.md")
                        .flatMap(ending -> inside(base, relative.replaceFirst("/$", "") + ending).stream()))
                .findFirst()
                .or(() -> Stream.of("", ".md")
                        .filter(unused -> byNameToo)
                        .flatMap(ending -> Stream.ofNullable(byName.get(key(target.replaceFirst(".*/", "") + ending))))
                        .findFirst());
    }

    private Optional<Path> inside(Path base, String relative) {
        try {
            return Optional.of(base.resolve(relative).toRealPath())
                    .filter(file -> file.startsWith(root) && Files.isRegularFile(file));
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    /** A Mac spells an accent in a file's name as a character of its own. */
    private static String key(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
