package org.commonplace.blueprints.blog.markdown;

import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.markdown.HugoConfig.ContentFolder;
import org.commonplace.core.Disk;

/** Applies Hugo's rules, with the settings of one site. */
final class HugoSite implements SiteRules {
    private static final Pattern INDEX =
            Pattern.compile("_?index(\\.[\\w-]+)?\\.(md|markdown|mdown|html?|ad|adoc|asciidoc|org|pandoc|pdc|rst)");

    private final HugoConfig config;
    private final List<ContentFolder> contentFolders;
    private final List<Pattern> ignored;
    private final Map<Path, List<Path>> indexesByFolder = new HashMap<>();

    HugoSite(Path top) {
        config = new HugoConfig(top);
        contentFolders = config.contentFolders();
        ignored = config.all(file -> file.items("ignorefiles"))
                .map(ConfigFile::regex)
                .toList();
    }

    @Override
    public boolean hidesPage(Path file) {
        String language = languageOf(file);
        return isIgnored(file)
                || contentFolder(file).isEmpty()
                || bundleIndexes(file).anyMatch(index -> !index.equals(file) && !isTranslationOf(index, file))
                || config.all(settings -> settings.list("disablekinds")).anyMatch("page"::equalsIgnoreCase)
                || config.all(settings -> settings.list("disablelanguages")).anyMatch(language::equalsIgnoreCase)
                || config.language(language)
                        .anyMatch(settings -> settings.flag("disabled").orElse(false));
    }

    /** The files in a draft's bundle are published only with that draft. */
    @Override
    public boolean hidesFile(Path file, Path page) {
        boolean served = contentFolder(file).isPresent()
                || MarkdownFolder.relativePath(config.top(), file).matches("(?s)(static|assets)/.*");
        List<Path> owners = bundleIndexes(file).toList();
        return !served
                || isIgnored(file)
                || (!owners.isEmpty()
                        && !owners.contains(page)
                        && owners.stream().allMatch(index -> isSet(index, ConfigFile.frontMatter(index), "draft")));
    }

    /** The patterns are written for absolute paths on another machine, so the paths within the site are tried too. */
    private boolean isIgnored(Path file) {
        return MarkdownFolder.upwards(file)
                .takeWhile(entry -> !entry.equals(config.top()))
                .anyMatch(entry -> {
                    String path = MarkdownFolder.relativePath(config.top(), entry);
                    return String.valueOf(entry.getFileName()).matches("(?s)[.#].*|.*~")
                            || Stream.of(path, "/" + path, entry.toString())
                                    .anyMatch(form -> ignored.stream()
                                            .anyMatch(
                                                    regex -> regex.matcher(form).find()));
                });
    }

    private Optional<ContentFolder> contentFolder(Path file) {
        return contentFolders.stream()
                .filter(folder -> file.startsWith(folder.path()) && isMounted(folder, file))
                .max(Comparator.comparing(folder -> folder.path().getNameCount()));
    }

    private static boolean isMounted(ContentFolder folder, Path file) {
        FrontMatter mount = folder.settings();
        Predicate<String> matches = glob -> MarkdownFolder.upwards(file)
                .takeWhile(entry -> !entry.equals(folder.path()))
                .anyMatch(entry ->
                        matches(glob.replaceFirst("^(! )?/?", ""), MarkdownFolder.relativePath(folder.path(), entry)));
        List<String> included = Stream.concat(
                        mount.items("includefiles"), mount.items("files").filter(glob -> !glob.startsWith("! ")))
                .toList();
        return Stream.concat(mount.items("excludefiles"), mount.items("files").filter(glob -> glob.startsWith("! ")))
                        .noneMatch(matches)
                && (included.isEmpty() || included.stream().anyMatch(matches));
    }

    private static boolean matches(String glob, String text) {
        return ConfigFile.glob(glob.toLowerCase(Locale.ROOT), false)
                .matcher(text.toLowerCase(Locale.ROOT))
                .matches();
    }

    /** Returns the index files of the folders that hold the file, up to its content folder. */
    private Stream<Path> indexesAbove(Path file) {
        return contentFolder(file).stream()
                .flatMap(content ->
                        MarkdownFolder.upwards(file).skip(1).takeWhile(folder -> folder.startsWith(content.path())))
                .flatMap(folder -> indexesByFolder.computeIfAbsent(folder, HugoSite::listIndexes).stream());
    }

    private static List<Path> listIndexes(Path folder) {
        return Disk.list(folder).stream()
                .filter(file ->
                        INDEX.matcher(String.valueOf(file.getFileName())).matches())
                .toList();
    }

    private Stream<Path> bundleIndexes(Path file) {
        return indexesAbove(file)
                .filter(index -> String.valueOf(index.getFileName()).startsWith("index."))
                .filter(index -> contentFolders.stream()
                        .noneMatch(folder -> folder.path().equals(index.getParent())));
    }

    private boolean isTranslationOf(Path index, Path file) {
        return index.resolveSibling("").equals(file.resolveSibling(""))
                && stem(file).equals("index");
    }

    private Optional<String> languageInName(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return Stream.concat(Stream.of(config.defaultLanguage()), config.languages())
                .filter(code -> name.matches("(?s).*\\." + Pattern.quote(code) + "\\.\\w+"))
                .findFirst();
    }

    private String languageOf(Path file) {
        return languageInName(file)
                .or(() -> contentFolder(file).flatMap(ContentFolder::language))
                .orElseGet(config::defaultLanguage);
    }

    /** Returns the file's name without its language and its extension. */
    private String stem(Path file) {
        return String.valueOf(file.getFileName())
                .replaceFirst(languageInName(file).isPresent() ? "\\.[^.]+\\.\\w+$" : "\\.\\w+$", "");
    }

    /** Returns the path by which Hugo knows a page, such as {@code /posts/toast}. */
    private String logicalPath(Path file) {
        Path page = stem(file).equals("index") ? file.resolveSibling("") : file.resolveSibling(stem(file));
        return contentFolder(file)
                .map(folder -> folder.settings().text("target").orElse("").replaceFirst("^content", "") + "/"
                        + MarkdownFolder.relativePath(folder.path(), page))
                .orElse("/")
                .toLowerCase(Locale.ROOT);
    }

    /**
     * Returns the page's own value of a field, or else the value from every cascade that targets the page. A nearer cascade does not
     * cancel a farther one here, so a doubtful page stays hidden.
     */
    private <T> Stream<T> inherited(Path file, FrontMatter own, Function<FrontMatter, Optional<T>> field) {
        return field.apply(own)
                .map(Stream::of)
                .orElseGet(() -> Stream.of(
                                indexesAbove(file)
                                        .filter(index -> !index.equals(file))
                                        .filter(index -> String.valueOf(index.getFileName())
                                                .startsWith("_"))
                                        .map(ConfigFile::frontMatter),
                                config.language(languageOf(file)),
                                config.all(Stream::of))
                        .flatMap(holders -> holders)
                        .flatMap(holder -> holder.sections("cascade"))
                        .filter(cascade ->
                                targets(cascade.section("target"), file) && targets(cascade.section("_target"), file))
                        .flatMap(cascade -> field.apply(cascade).stream()));
    }

    /** Older versions of Hugo match a target's path against the file's name, with its extension. */
    private boolean targets(FrontMatter target, Path file) {
        String path = logicalPath(file);
        Map<String, List<String>> facts = Map.of(
                "kind", List.of("page"),
                "environment", List.of("production"),
                "lang", List.of(languageOf(file)),
                "path", List.of(path, path.substring(1), path + ".md", path + "/" + file.getFileName()));
        return facts.entrySet().stream()
                .allMatch(fact -> target.text(fact.getKey())
                        .map(glob -> fact.getValue().stream().anyMatch(value -> matches(glob, value)))
                        .orElse(true));
    }

    private boolean isSet(Path file, FrontMatter own, String flag) {
        return inherited(file, own, fields -> fields.flag(flag)).anyMatch(set -> set);
    }

    private boolean restrictsBuild(MarkdownFile page, String option) {
        return inherited(page.file(), page.frontMatter(), fields -> restricts(fields, option))
                .anyMatch(set -> set);
    }

    /** Returns whether a build option such as {@code render} or {@code list} is restricted, or empty if it is not given. */
    static Optional<Boolean> restricts(FrontMatter fields, String option) {
        return fields.section("build")
                .text(option)
                .or(() -> fields.section("_build").text(option))
                .map(value -> !value.matches("(?i)always|true"));
    }

    @Override
    public Optional<String> reasonForDraft(MarkdownFile page, ImportFormats formats) {
        if (isSet(page.file(), page.frontMatter(), "draft")) {
            return Optional.of("it was one in Hugo");
        }
        if (isSet(page.file(), page.frontMatter(), "headless") || restrictsBuild(page, "render")) {
            return Optional.of("Hugo made no page of it");
        }
        Instant now = Instant.now();
        if (times(page, formats, "expirydate", "unpublishdate").anyMatch(now::isAfter)) {
            return Optional.of("it has expired");
        }
        // A page whose own date is in the future is scheduled instead.
        boolean early = times(page, formats, "publishdate", "pubdate").anyMatch(now::isBefore)
                && page.givenDate(formats).filter(now::isBefore).isEmpty();
        return Optional.of("Hugo would publish it later").filter(unused -> early);
    }

    /** The site's settings can name more fields that hold the first of these dates. */
    private Stream<Instant> times(MarkdownFile page, ImportFormats formats, String... names) {
        return Stream.concat(
                        Stream.of(names),
                        config.all(file -> file.section("frontmatter").items(names[0])))
                .flatMap(name -> inherited(page.file(), page.frontMatter(), fields -> fields.text(name))
                        .map(value -> formats.parseTime(name, value)));
    }

    @Override
    public boolean isUnlisted(MarkdownFile page) {
        return restrictsBuild(page, "list");
    }

    @Override
    public boolean keepsLineBreaks() {
        return rendererFlag("hardwraps");
    }

    /** Blackfriday, the Markdown renderer of early versions, showed all HTML. */
    @Override
    public boolean showsHtmlBlocks() {
        return rendererFlag("unsafe")
                || config.all(file -> Stream.of(file, file.section("markup")))
                        .anyMatch(settings -> settings.fields().containsKey("blackfriday")
                                || settings.text("defaultmarkdownhandler")
                                        .orElse("")
                                        .equals("blackfriday"));
    }

    private boolean rendererFlag(String name) {
        return config.first(file -> file.section("markup")
                        .section("goldmark")
                        .section("renderer")
                        .flag(name))
                .orElse(false);
    }

    /** Hugo does not split a single text into words. */
    @Override
    public Stream<String> tags(FrontMatter fields) {
        return Stream.of("tags", "tag", "categories", "category")
                .flatMap(fields::items)
                .flatMap(tag -> Stream.of(tag.split(" *, *")));
    }

    /** A relative {@code url} starts at the language's home page, and a relative alias at the folder of the page's own address. */
    @Override
    public Stream<String> oldAddresses(MarkdownFile page) {
        String language = languageOf(page.file());
        boolean prefixed = !language.equals(config.defaultLanguage())
                || config.first(file -> file.flag("defaultcontentlanguageinsubdir"))
                        .orElse(false);
        String home = prefixed ? "/" + language : "";
        Optional<String> url =
                page.frontMatter().text("url").map(path -> path.matches("/.*|.*:.*") ? path : home + "/" + path);
        String path = logicalPath(page.file());
        String section = path.replaceFirst("^/([^/]*).*", "$1");
        boolean hasPattern = config.all(file -> Stream.of(
                        file.section("permalinks"), file.section("permalinks").section("page")))
                .anyMatch(patterns -> patterns.text(section).isPresent());
        Optional<String> own = url.or(() -> Optional.of(home + path).filter(unused -> !hasPattern));
        Stream<String> aliases = page.frontMatter()
                .list("aliases")
                .filter(alias -> !alias.startsWith("/"))
                .map(alias -> own.map(address -> sibling(address, alias)).orElse(alias));
        return Stream.of(url.stream(), aliases, SiteRules.super.oldAddresses(page))
                .flatMap(addresses -> addresses)
                .distinct();
    }

    private static String sibling(String address, String relative) {
        Deque<String> parts = new ArrayDeque<>();
        for (String part : (address + "/../" + relative).split("/", -1)) {
            if (part.equals("..")) {
                parts.pollLast();
            } else if (!part.matches("\\.?")) {
                parts.add(part);
            }
        }
        return "/" + String.join("/", parts);
    }
}
