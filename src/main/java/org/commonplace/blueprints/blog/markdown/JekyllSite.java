package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Applies Jekyll's rules, with the settings of one site. */
final class JekyllSite implements SiteRules {
    private static final List<String> ALWAYS_EXCLUDED =
            List.of("Gemfile", "gemfiles/", "vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/");
    private static final OutsideCodePattern CONDITION =
            new OutsideCodePattern(TemplateTagConverter.RAW_BLOCK + "|(?<condition>\\{%-?\\s*(?:if|unless|case)\\s)");

    private final FrontMatter config;

    /** The folder that Jekyll reads, to which the paths in its settings are relative. */
    private final Path source;

    JekyllSite(Path top) {
        config = configFile(top).map(ConfigFile::read).orElse(FrontMatter.NONE);
        source = config.text("source")
                .map(folder -> ConfigFile.folder(top, folder))
                .filter(Files::isDirectory)
                .orElse(top);
    }

    static Optional<Path> configFile(Path folder) {
        return Stream.of("_config.yml", "_config.yaml", "_config.toml")
                .map(folder::resolve)
                .filter(Files::isRegularFile)
                .findFirst();
    }

    /** Jekyll filters each folder on the way to a file, and then the file. */
    @Override
    public boolean hidesPage(Path file) {
        return !file.startsWith(source)
                || MarkdownFolder.upwards(file)
                        .takeWhile(entry -> !entry.equals(source))
                        .anyMatch(this::isFilteredOut);
    }

    /** A file with front matter is a template, whose source Jekyll does not publish. */
    @Override
    public boolean hidesFile(Path file, Path page) {
        return hidesPage(file) || ConfigFile.text(file).startsWith("---\n");
    }

    private boolean isFilteredOut(Path entry) {
        String path = MarkdownFolder.relativePath(source, entry);
        String name = String.valueOf(entry.getFileName());
        boolean included = config.items("include")
                .map(pattern -> ConfigFile.glob(pattern.replaceAll("^\\.?/|/$", ""), true))
                .anyMatch(pattern ->
                        pattern.matcher(path).matches() || pattern.matcher(name).matches());
        boolean excluded = Stream.of(ALWAYS_EXCLUDED.stream(), config.items("exclude"), config.list("exclude"))
                .flatMap(patterns -> patterns)
                .anyMatch(pattern -> matches(pattern, path));
        return !included && (excluded || (name.matches("(?s)[._#~].*|.*~") && !isPublishedCollection(name)));
    }

    private boolean isPublishedCollection(String folder) {
        return Set.of("_posts", "_drafts").contains(folder)
                || (folder.startsWith("_")
                        && config.section("collections")
                                .section(folder.substring(1))
                                .flag("output")
                                .orElse(false));
    }

    /** Jekyll takes a pattern both as a glob and as a prefix, so {@code notes} also matches {@code notes-2020.md}. */
    private static boolean matches(String pattern, String path) {
        String relative = pattern.replaceFirst("^\\.?/", "");
        return path.startsWith(relative)
                || ConfigFile.glob(relative.replaceFirst("/$", "") + "{,/*}", true)
                        .matcher(path)
                        .matches();
    }

    @Override
    public Optional<String> reasonForDraft(MarkdownFile page, ImportFormats formats) {
        String path = MarkdownFolder.relativePath(source, page.file());
        if (path.matches("(.*/)?_posts/.*")
                && !String.valueOf(page.file().getFileName()).matches("(?s)\\d{2,4}-\\d\\d?-\\d\\d?-.*")) {
            return Optional.of("Jekyll does not show a post whose name has no date");
        }
        if (page.frontMatter().text("published").isEmpty()
                && config.sections("defaults").anyMatch(rule -> unpublishes(rule, path))) {
            return Optional.of("the site's defaults say that it is not published");
        }
        boolean conditional = !CONDITION
                .replace(page.body(), tag -> tag.group("condition") == null ? tag.group() : "")
                .equals(page.body());
        return Optional.of("a Liquid condition may have hidden a part of it").filter(unused -> conditional);
    }

    private boolean unpublishes(FrontMatter rule, String path) {
        FrontMatter scope = rule.section("scope");
        boolean ofType = scope.text("type")
                .map(type -> type.replaceFirst("^(page|post|draft)$", "$1s"))
                .map(type -> type.equals("pages") ? !path.contains("_posts/") : path.contains("_" + type + "/"))
                .orElse(true);
        String inCollections = config.text("collections_dir")
                .map(folder -> folder + "/")
                .filter(path::startsWith)
                .map(folder -> path.substring(folder.length()))
                .orElse(path);
        return !rule.section("values").flag("published").orElse(true)
                && ofType
                && scope.text("path")
                        .map(pattern -> matches(pattern, path) || matches(pattern, inCollections))
                        .orElse(true);
    }

    @Override
    public boolean keepsLineBreaks() {
        return config.section("kramdown").flag("hard_wrap").orElse(false)
                || config.section("commonmark").items("options").anyMatch("HARDBREAKS"::equalsIgnoreCase);
    }

    @Override
    public String basePath() {
        return config.text("baseurl").orElse("").replaceFirst("/$", "");
    }

    @Override
    public Optional<String> setting(String name) {
        return config.text(name);
    }

    /** Jekyll splits the text of a plural field into words, and takes that of a singular field whole. */
    @Override
    public Stream<String> tags(FrontMatter fields) {
        return Stream.of("tags", "tag", "categories", "category")
                .flatMap(name -> fields.text(name)
                        .filter(unused -> name.endsWith("s"))
                        .map(words -> Stream.of(words.split("[,\\s]+")))
                        .orElseGet(() -> fields.items(name)));
    }
}
