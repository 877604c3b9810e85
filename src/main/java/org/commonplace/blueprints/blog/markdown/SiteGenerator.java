package org.commonplace.blueprints.blog.markdown;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.CharsetDetector;

/** Detects which site generator a folder was written for, and which files it would not publish. Those must not become public here. */
final class SiteGenerator {
    private static final Pattern WIKI_LINK = Pattern.compile("\\[\\[([^\\[\\]|#\\n]+)");

    enum Flavour {
        JEKYLL,
        HUGO,
        OBSIDIAN,
        PLAIN
    }

    private final MarkdownFolder importFolder;
    private final Flavour flavour;

    /** The contents of Jekyll's {@code _config.yml}, or empty if there is none. */
    private final FrontMatter config;

    SiteGenerator(MarkdownFolder importFolder) throws IOException {
        this.importFolder = importFolder;
        this.flavour = flavourOf(importFolder);
        Path file = importFolder.root().resolve("_config.yml");
        config = FrontMatter.of(
                Files.exists(file) ? "---\n" + readText(file).replaceAll("(?m)^---\\s*$", "") + "\n---\n" : "");
    }

    /** A copy of an Obsidian vault often has no {@code .obsidian} folder, so wiki links also identify a vault. */
    private static Flavour flavourOf(MarkdownFolder importFolder) throws IOException {
        Path root = importFolder.root();
        if (Files.isDirectory(root.resolve("_posts"))
                || Files.exists(root.resolve("_config.yml"))
                || root.endsWith("_posts")) {
            return Flavour.JEKYLL;
        }
        if (Stream.iterate(root, Objects::nonNull, Path::getParent).anyMatch(MarkdownFolder::isHugoSite)) {
            return Flavour.HUGO;
        }
        boolean obsidian = Stream.iterate(root, Objects::nonNull, Path::getParent)
                .anyMatch(folder -> Files.isDirectory(folder.resolve(".obsidian")));
        for (Iterator<Path> files = importFolder.markdownFiles().iterator();
                !obsidian && files.hasNext() && Files.notExists(root.resolve("profile.md")); ) {
            Path file = files.next();
            obsidian = WIKI_LINK
                    .matcher(readText(file))
                    .results()
                    .anyMatch(link -> importFolder
                            .resolve(file, link.group(1).strip(), true)
                            .isPresent());
        }
        return obsidian ? Flavour.OBSIDIAN : Flavour.PLAIN;
    }

    private static String readText(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(1 << 20);
            return new String(bytes, CharsetDetector.guess(bytes))
                    .replace("\uFEFF", "")
                    .replace("\r\n", "\n");
        }
    }

    Flavour flavour() {
        return flavour;
    }

    /** Returns the path prefix of the old site's URLs, without a trailing slash. */
    String basePath() {
        return config.text("baseurl").orElse("").replaceFirst("/$", "");
    }

    /** Returns the reason to skip a file, if its path shows that it is not a post. */
    Optional<String> reasonToSkip(Path file) {
        String name = importFolder.relativePath(file);
        if (name.matches("snippets/\\d{4}-\\d\\d-\\d\\d-([^/]*-)?\\d+/[^/]+")) {
            return Optional.of(MarkdownFile.NOT_A_POST);
        }
        if (flavour == Flavour.OBSIDIAN) {
            return Optional.of("a template").filter(unused -> name.matches("(?i)_?templates/.*"));
        }
        if (String.valueOf(file.getFileName()).startsWith("_index.")
                || (flavour == Flavour.JEKYLL && name.matches("(index|404)\\.\\w+"))) {
            return Optional.of("a list or an error page");
        }
        boolean hidden =
                flavour == Flavour.JEKYLL ? isHiddenFromJekyll(name) : flavour == Flavour.HUGO && isPartOfABundle(file);
        return Optional.of("the old site did not show it as a page").filter(unused -> hidden);
    }

    private boolean isHiddenFromJekyll(String name) {
        return Stream.of(name.split("/"))
                        .anyMatch(part -> part.startsWith("_")
                                && !Set.of("_posts", "_drafts", "_pages").contains(part)
                                && !config.section("collections")
                                        .section(part.substring(1))
                                        .flag("output")
                                        .orElse(false))
                || config.list("exclude").anyMatch(excluded -> matchesPath(excluded, name));
    }

    private boolean isPartOfABundle(Path file) {
        return !String.valueOf(file.getFileName()).startsWith("index.")
                && parentFolders(file)
                        .anyMatch(folder -> !folder.endsWith("content") && Files.exists(folder.resolve("index.md")));
    }

    /** Returns whether the generator would not publish the file, because of its name, its front matter or inherited defaults. */
    boolean isUnpublished(MarkdownFile source) throws IOException {
        Path file = source.file();
        if (flavour == Flavour.JEKYLL) {
            boolean undated = file.toString().matches(".*[/\\\\]_posts[/\\\\].*")
                    && !String.valueOf(file.getFileName()).matches("(?s)\\d{2,4}-\\d\\d?-\\d\\d?-.*");
            return undated
                    || (source.frontMatter().text("published").isEmpty()
                            && config.sections("defaults")
                                    .anyMatch(rule -> ruleUnpublishes(rule, importFolder.relativePath(file))));
        }
        for (Path index : parentFolders(file)
                .map(folder -> folder.resolve("_index.md"))
                .filter(Files::exists)
                .toList()) {
            if (source.frontMatter().text("draft").isEmpty()
                    && FrontMatter.of(readText(index))
                            .sections("cascade")
                            .anyMatch(SiteGenerator::isUnpublishedInHugo)) {
                return true;
            }
        }
        return isUnpublishedInHugo(source.frontMatter());
    }

    private static boolean isUnpublishedInHugo(FrontMatter frontMatter) {
        return frontMatter.flag("draft").orElse(false)
                || frontMatter.flag("headless").orElse(false)
                || Stream.of("build", "_build")
                        .flatMap(name -> frontMatter.section(name).text("render").stream())
                        .anyMatch(render -> !render.matches("always|true"));
    }

    private static boolean ruleUnpublishes(FrontMatter rule, String name) {
        FrontMatter scope = rule.section("scope");
        boolean ofType = scope.text("type")
                .map(type -> type.equals("pages") ? !name.contains("_posts/") : name.contains("_" + type + "/"))
                .orElse(true);
        return !rule.section("values").flag("published").orElse(true)
                && ofType
                && scope.text("path").map(path -> matchesPath(path, name)).orElse(true);
    }

    private static boolean matchesPath(String pattern, String name) {
        return name.matches(Pattern.quote(pattern.replaceAll("^\\.?/|/$", "")).replace("*", "\\E.*\\Q") + "(/.*)?");
    }

    private Stream<Path> parentFolders(Path file) {
        return Stream.iterate(
                file.getParent(), folder -> folder != null && folder.startsWith(importFolder.root()), Path::getParent);
    }
}
