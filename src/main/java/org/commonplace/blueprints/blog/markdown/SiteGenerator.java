package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Detects which site generator a folder was written for. The folder may be a part of a site, whose settings are then above it. */
final class SiteGenerator {
    private static final Pattern WIKI_LINK = Pattern.compile("\\[\\[([^\\[\\]|#\\n]+)");
    private static final Pattern STRICT_LINE_BREAKS = Pattern.compile("\"strictLineBreaks\"\\s*:\\s*true");

    enum Flavour {
        JEKYLL,
        HUGO,
        OBSIDIAN,
        PLAIN
    }

    private record ObsidianVault(boolean keepsLineBreaks) implements SiteRules {}

    private final MarkdownFolder importFolder;
    private final Flavour flavour;
    private final SiteRules rules;

    SiteGenerator(MarkdownFolder importFolder) {
        this.importFolder = importFolder;
        Path root = importFolder.root();
        Optional<Path> jekyll = MarkdownFolder.upwards(root)
                .filter(folder -> JekyllSite.configFile(folder).isPresent())
                .findFirst();
        Optional<Path> hugo =
                MarkdownFolder.upwards(root).filter(HugoConfig::existsIn).findFirst();
        Optional<Path> vault = MarkdownFolder.upwards(root)
                .map(folder -> folder.resolve(".obsidian"))
                .filter(Files::isDirectory)
                .findFirst();
        if (Files.isDirectory(root.resolve("_posts")) || root.endsWith("_posts") || jekyll.equals(Optional.of(root))) {
            flavour = Flavour.JEKYLL;
        } else if (hugo.isPresent()) {
            flavour = Flavour.HUGO;
        } else if (vault.isPresent() || hasWikiLinks(importFolder)) {
            flavour = Flavour.OBSIDIAN;
        } else {
            flavour = jekyll.isPresent() && !isExport(root) ? Flavour.JEKYLL : Flavour.PLAIN;
        }
        rules = switch (flavour) {
            case JEKYLL -> new JekyllSite(jekyll.orElse(root.endsWith("_posts") ? root.resolveSibling("") : root));
            case HUGO -> new HugoSite(hugo.orElseThrow());
            case OBSIDIAN ->
                new ObsidianVault(vault.map(folder -> folder.resolve("app.json"))
                        .filter(Files::isRegularFile)
                        .filter(file -> STRICT_LINE_BREAKS
                                .matcher(ConfigFile.text(file))
                                .find())
                        .isEmpty());
            case PLAIN -> new SiteRules() {};
        };
    }

    private static boolean isExport(Path folder) {
        return Files.exists(folder.resolve("profile.md"));
    }

    /** A copy of an Obsidian vault often has no {@code .obsidian} folder, so wiki links also identify a vault. */
    private static boolean hasWikiLinks(MarkdownFolder importFolder) {
        return !isExport(importFolder.root())
                && importFolder.markdownFiles().stream()
                        .anyMatch(file -> WIKI_LINK
                                .matcher(ConfigFile.text(file))
                                .results()
                                .anyMatch(link -> importFolder
                                        .resolve(file, link.group(1).strip(), true)
                                        .isPresent()));
    }

    Flavour flavour() {
        return flavour;
    }

    SiteRules rules() {
        return rules;
    }

    /** Returns the reason to skip a file, if its path shows that it is not a post. */
    Optional<String> reasonToSkip(Path file) {
        String name = importFolder.relativePath(file);
        if (name.matches("snippets/\\d{4}-\\d\\d-\\d\\d-([^/]*-)?\\d+/[^/]+")
                || (name.startsWith("attachments/") && isExport(importFolder.root()))) {
            return Optional.of(MarkdownFile.NOT_A_POST);
        }
        if (flavour == Flavour.OBSIDIAN) {
            return Optional.of("a template").filter(unused -> name.matches("(?i)_?templates/.*"));
        }
        if (String.valueOf(file.getFileName()).startsWith("_index.")
                || (flavour == Flavour.JEKYLL && name.matches("(index|404)\\.\\w+"))) {
            return Optional.of("a list or an error page");
        }
        return Optional.of("the old site did not show it as a page").filter(unused -> rules.hidesPage(file));
    }

    /** Returns the reason not to upload a file that a page links to. */
    Optional<String> reasonToWithhold(Path file, Path page) {
        if (importFolder.relativePath(file).matches("(?s)(.*/)?\\..*") || rules.hidesFile(file, page)) {
            return Optional.of("The old site did not publish it");
        }
        // Such a file is the source of another page, which may be private or hold hidden text.
        return Optional.of("It is a page, and not Markdown").filter(unused -> MarkdownFolder.isOtherPage(file));
    }
}
