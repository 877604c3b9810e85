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
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.Disk;
import org.commonplace.core.picture.Format;

/** Lists the files of the imported folder and resolves links between them. No link leads outside the folder. */
final class MarkdownFolder {
    private static final Pattern MARKDOWN = Pattern.compile("(?i).*\\.(md|markdown|mdown|mkd|mkdn|mkdown)");
    private static final Pattern OTHER_PAGE =
            Pattern.compile("(?i).*\\.(html?|adoc|asciidoc|org|rst|textile|pandoc|mdx|canvas|base)");

    private final Path root;
    private final List<Path> files = new ArrayList<>();
    private final List<Path> symbolicLinks = new ArrayList<>();

    /** The folders that can hold pages. In a Hugo site, the others hold themes, templates and build output. */
    private final List<Path> pageFolders;

    /** The files by name, those nearest the root first. A page bundle is listed under its folder's name. */
    private final Map<String, List<Path>> byName = new HashMap<>();

    MarkdownFolder(Path folder) throws IOException {
        if (Files.isRegularFile(folder)) {
            throw new CommandFailedException(folder + " is a file. Name a folder, and unpack a zip first");
        }
        root = folder.toRealPath();
        pageFolders = HugoConfig.existsIn(root)
                ? Stream.concat(
                                Stream.of(root.resolve("content")),
                                new HugoConfig(root).contentFolders().stream().map(HugoConfig.ContentFolder::path))
                        .toList()
                : List.of(root);
        collect(root);
        for (Path file :
                files.stream().sorted(Comparator.comparing(Path::getNameCount)).toList()) {
            String name = String.valueOf(file.getFileName()).matches("index(\\.[\\w-]+)?\\.md")
                    ? file.resolveSibling("").getFileName() + ".md"
                    : String.valueOf(file.getFileName());
            byName.computeIfAbsent(normalizeName(name), unused -> new ArrayList<>())
                    .add(file);
        }
    }

    private void collect(Path folder) {
        for (Path path : Disk.list(folder).stream().sorted().toList()) {
            String name = String.valueOf(path.getFileName());
            if (Files.isSymbolicLink(path)) {
                symbolicLinks.add(path);
            } else if (!name.startsWith(".")) {
                if (Files.isRegularFile(path)) {
                    files.add(path);
                } else if (!name.equals("node_modules") && !(folder.equals(root) && isIgnoredFolder(name))) {
                    collect(path);
                }
            }
        }
    }

    private boolean isIgnoredFolder(String topFolder) {
        return !pageFolders.contains(root)
                ? !Set.of("static", "assets").contains(topFolder)
                        && pageFolders.stream().noneMatch(folder -> folder.startsWith(root.resolve(topFolder)))
                : topFolder.equals("_site") || (topFolder.equals("vendor") && Files.exists(root.resolve("Gemfile")));
    }

    Path root() {
        return root;
    }

    List<Path> markdownFiles() {
        return files.stream()
                .filter(MarkdownFolder::isMarkdown)
                .filter(file -> pageFolders.stream().anyMatch(file::startsWith))
                .toList();
    }

    /** Returns the posts in HTML and other formats, which their generator accepts but this import does not. */
    List<Path> otherPosts() {
        return files.stream()
                .filter(MarkdownFolder::isOtherPage)
                .filter(file -> relativePath(file).matches("(.*/)?(_posts|_drafts|content)/.*|.*\\.(canvas|base|mdx)"))
                .toList();
    }

    List<Path> symbolicLinks() {
        return List.copyOf(symbolicLinks);
    }

    static boolean isOtherPage(Path file) {
        return OTHER_PAGE.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Returns whether the site shows such a file in a post. Any other file becomes an attachment. */
    static boolean isPictureOrVideo(Path file) {
        return Format.isNamedLikeOne(file.toString()) || Format.isNamedLikeVideo(file.toString());
    }

    static boolean isMarkdown(Path file) {
        return MARKDOWN.matcher(String.valueOf(file.getFileName())).matches();
    }

    /** Returns the path relative to the root, with forward slashes on every operating system. */
    String relativePath(Path file) {
        return relativePath(root, file);
    }

    static String relativePath(Path folder, Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    /** Returns the path itself, and then each folder above it. */
    static Stream<Path> upwards(Path path) {
        return Stream.iterate(path, Objects::nonNull, Path::getParent);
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
