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
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.Disk;

/** Lists the files of the imported folder and resolves links between them. No file outside the folder is read. */
final class MarkdownFolder {
    private static final Pattern MARKDOWN = Pattern.compile("(?i).*\\.(md|markdown|mdown|mkd)");

    private final Path root;
    private final List<Path> files = new ArrayList<>();

    /** The files by name, those nearest the root first. A page bundle is listed under its folder's name. */
    private final Map<String, List<Path>> byName = new HashMap<>();

    MarkdownFolder(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new CommandFailedException(folder + " is a file. Name a folder, and unpack a zip first");
        }
        root = folder.toRealPath();
        collect(root);
        for (Path file :
                files.stream().sorted(Comparator.comparing(Path::getNameCount)).toList()) {
            String name = file.endsWith("index.md")
                    ? file.resolveSibling("").getFileName() + ".md"
                    : String.valueOf(file.getFileName());
            byName.computeIfAbsent(normalizeName(name), unused -> new ArrayList<>())
                    .add(file);
        }
    }

    static boolean isHugoSite(Path folder) {
        return Files.isDirectory(folder.resolve("content"))
                && Disk.list(folder).stream()
                        .anyMatch(file ->
                                String.valueOf(file.getFileName()).matches("(hugo|config)(\\.(toml|ya?ml|json))?"));
    }

    private void collect(Path folder) {
        for (Path path : Disk.list(folder).stream().sorted().toList()) {
            String name = String.valueOf(path.getFileName());
            if (!name.startsWith(".") && !Files.isSymbolicLink(path)) {
                if (Files.isRegularFile(path)) {
                    files.add(path);
                } else if (!name.equals("node_modules") && !(folder.equals(root) && isIgnoredFolder(name))) {
                    collect(path);
                }
            }
        }
    }

    private boolean isIgnoredFolder(String topFolder) {
        return isHugoSite(root)
                ? !Set.of("content", "static", "assets").contains(topFolder)
                : topFolder.equals("_site") || (topFolder.equals("vendor") && Files.exists(root.resolve("Gemfile")));
    }

    Path root() {
        return root;
    }

    List<Path> markdownFiles() {
        Path content = isHugoSite(root) ? root.resolve("content") : root;
        return files.stream()
                .filter(MarkdownFolder::isMarkdown)
                .filter(file -> file.startsWith(content))
                .toList();
    }

    /** Returns the posts written in HTML, which Jekyll and Hugo accept but this import does not. */
    List<Path> htmlPosts() {
        return files.stream()
                .filter(file -> relativePath(file).matches("(.*/)?(_posts|content)/.*\\.html?"))
                .toList();
    }

    static boolean isMarkdown(Path file) {
        return MARKDOWN.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Returns the path relative to the root, with forward slashes on every operating system. */
    String relativePath(Path file) {
        return root.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Resolves a link against the linking file, then the folders that a generator serves, then optionally by name, as Obsidian does. */
    Optional<Path> resolve(Path from, String target, boolean byNameToo) {
        String relative = target.replaceAll("^/+|/$", "");
        Stream<Path> bases = Stream.of(
                from.resolveSibling(""),
                root,
                root.resolve("static"),
                root.resolve("assets"),
                root.resolve("content"),
                root.resolve("_posts"));
        return bases.skip(target.startsWith("/") ? 1 : 0)
                .flatMap(base -> Stream.of("", ".md", ".markdown", "/index.md")
                        .flatMap(ending -> findInsideRoot(base, relative + ending).stream()))
                .findFirst()
                .or(() -> Stream.of("", ".md")
                        .filter(unused -> byNameToo)
                        .flatMap(ending ->
                                byName
                                        .getOrDefault(
                                                normalizeName(relative.replaceFirst(".*/", "") + ending), List.of())
                                        .stream())
                        .filter(file -> normalizeName("/" + relativePath(file)).contains(normalizeName("/" + relative)))
                        .findFirst());
    }

    private Optional<Path> findInsideRoot(Path base, String relative) {
        try {
            return Optional.of(base.resolve(relative).toRealPath())
                    .filter(file -> file.startsWith(root) && Files.isRegularFile(file));
        } catch (IOException | InvalidPathException absent) {
            return Optional.empty();
        }
    }

    /** Normalizes case and Unicode form, because macOS stores an accent in a file name as a separate character. */
    private static String normalizeName(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
    }
}
