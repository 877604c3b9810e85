package org.commonplace.blueprints.blog.markdown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.jsoup.parser.Parser;

/** A Markdown file to import as a post. Its body still uses the syntax of its site generator. */
record MarkdownFile(Path file, FrontMatter frontMatter, String title, String body, List<String> notes) {
    static final String NOT_A_POST = "part of an export, but not a post";

    private static final int MAX_BYTES = 8 << 20;
    private static final Pattern DATED_NAME = Pattern.compile("(\\d{4}-\\d\\d?-\\d\\d?)(?:[-_ ]+(.+))?");
    private static final Pattern HEADING = Pattern.compile("\\A\\s*# +(.+?)[ #]*(?:\\n+|\\z)");
    private static final Pattern TITLE_TAG = Pattern.compile(
            "\\{\\{-?\\s*page\\.title\\s*(?:\\|[^{}]*)?-?}}|\\{\\{[<%]\\s*param\\s+\"?title\"?\\s*[>%]}}");

    /** Reads the file. In an Obsidian vault, the default title is the file name and not the first heading. */
    static MarkdownFile read(Path file, SiteGenerator generator, ImportFormats formats) throws IOException {
        if (Files.size(file) > MAX_BYTES) {
            throw new Refusal.Invalid("file", "It is far too large for a post");
        }
        List<String> notes = new ArrayList<>();
        FrontMatter frontMatter = FrontMatter.of(formats.decode(Files.readAllBytes(file), notes));
        boolean obsidian = generator.flavour() == SiteGenerator.Flavour.OBSIDIAN;
        boolean fromExport = frontMatter.exportField("kind").isPresent();
        String body = fromExport
                ? frontMatter.body()
                : MarkdownDialectConverter.withoutComments(frontMatter.body(), obsidian, notes);
        Matcher heading = HEADING.matcher(body);
        boolean hasHeading = heading.find();
        boolean repeatsTitle =
                hasHeading && !obsidian && TITLE_TAG.matcher(heading.group(1)).matches();
        Optional<String> headline = hasHeading && !repeatsTitle
                ? Optional.of(Markdown.render(heading.group(1)).text())
                : Optional.empty();
        Matcher dated = DATED_NAME.matcher(baseName(file));
        String titleFromName = !obsidian && dated.matches() && dated.group(2) != null
                ? ExternalNames.label(dated.group(2).replaceAll("[-_]", " "))
                : baseName(file);
        String title = frontMatter
                .text("title")
                .map(text -> generator.flavour() == SiteGenerator.Flavour.JEKYLL
                        ? Texts.storable(Parser.unescapeEntities(text, true))
                        : text)
                .or(() -> headline.filter(unused -> !obsidian))
                .orElse(titleFromName);
        return new MarkdownFile(
                file,
                frontMatter,
                title,
                !fromExport && (repeatsTitle || headline.equals(Optional.of(title)))
                        ? body.substring(heading.end())
                        : body,
                notes);
    }

    /** Returns the file name without its extension, or the folder name for a page bundle ({@code index.md}). */
    private static String baseName(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        return name.equals("index") ? String.valueOf(file.resolveSibling("").getFileName()) : name;
    }

    /** Identifies the post even if the folder moves or is imported from another level. An undated post also uses its parent folder's name. */
    String identity() {
        String when = frontMatter
                .text("date")
                .orElse(
                        DATED_NAME.matcher(baseName(file)).matches()
                                ? ""
                                : String.valueOf(file.resolveSibling("").getFileName()));
        return baseName(file) + "\n" + title + "\n" + when;
    }

    /** Returns the reason to skip the file, if its content shows that it is not a post. */
    Optional<String> reasonToSkip(SiteGenerator generator) {
        if (frontMatter.exportField("kind").filter(name -> !name.equals("post")).isPresent()) {
            return Optional.of(NOT_A_POST);
        }
        if (generator.flavour() == SiteGenerator.Flavour.JEKYLL
                && !frontMatter.isPresent()
                && !file.toString().matches(".*[/\\\\]_(posts|drafts)[/\\\\].*")) {
            return Optional.of("no front matter, so the old site did not show it as a page");
        }
        boolean hasProperties = generator.flavour() == SiteGenerator.Flavour.OBSIDIAN
                && !frontMatter.fields().isEmpty();
        return Optional.of("empty")
                .filter(unused ->
                        Texts.looksEmpty(body) && frontMatter.text("title").isEmpty() && !hasProperties);
    }

    Optional<String> cover() {
        return frontMatter
                .text("image", "cover", "featured_image", "featuredimage", "cover_image")
                .or(() -> Stream.of("cover", "image", "header")
                        .flatMap(name -> frontMatter.section(name).text("image", "path").stream())
                        .findFirst());
    }

    Map<String, Object> postFields(SiteGenerator generator, ImportFormats formats, VisibilityChooser visibility)
            throws IOException {
        Map<String, Object> post = new HashMap<>();
        post.put("title", title);
        post.put("summary", frontMatter.text("summary", "description", "excerpt"));
        post.put("tags", generator.rules().tags(frontMatter).toList());
        post.put("visibility", visibility.choose(this, generator));
        post.put("draft", isDraft(generator, formats));
        post.put("date", date(formats).toString());
        post.put(
                "updated_at",
                time(formats, "lastmod", "last_modified_at", "updated", "modified")
                        .map(Instant::toString));
        List<String> addresses = new ArrayList<>();
        for (String address : generator.rules().oldAddresses(this).toList()) {
            if (address.matches("/[^:]+")) {
                addresses.add(address);
            } else {
                notes.add("Left out the old address " + address + ", which is not a path of one page");
            }
        }
        post.put("old_addresses", Optional.of(addresses).filter(list -> !list.isEmpty()));
        return post;
    }

    /** The report gives the reason unless the file itself says that it is a draft. */
    private boolean isDraft(SiteGenerator generator, ImportFormats formats) {
        if (frontMatter.flag("draft").orElse(false)
                || file.toString().matches(".*[/\\\\]_drafts[/\\\\].*")
                || (!isPublishedADate() && !frontMatter.flag("published").orElse(true))) {
            return true;
        }
        // A Hugo page has these fields also when its folder was copied without the site's settings.
        boolean withoutPage = frontMatter.flag("headless").orElse(false)
                || HugoSite.restricts(frontMatter, "render").orElse(false);
        Optional<String> reason = time(formats, "expirydate", "unpublishdate")
                .filter(Instant.now()::isAfter)
                .map(unused -> "it has expired")
                .or(() -> Optional.of("Hugo made no page of it").filter(unused -> withoutPage))
                .or(() -> generator.rules().reasonForDraft(this, formats));
        reason.ifPresent(text -> notes.add("It is a draft, because " + text));
        return reason.isPresent();
    }

    private boolean isPublishedADate() {
        return frontMatter
                .text("published")
                .filter(value -> value.matches(".*\\d{4}.*"))
                .isPresent();
    }

    Optional<Instant> givenDate(ImportFormats formats) {
        Matcher dated = DATED_NAME.matcher(baseName(file));
        return time(formats, "publishdate", "date", "pubdate", isPublishedADate() ? "published" : "", "created")
                .or(() -> dated.matches()
                        ? Optional.of(formats.parseTime("name's date", dated.group(1)))
                        : Optional.empty());
    }

    private Instant date(ImportFormats formats) throws IOException {
        Optional<Instant> given = givenDate(formats);
        if (given.isEmpty()) {
            notes.add("It has no date, and got the file's");
        }
        return given.isPresent()
                ? given.get()
                : Collections.min(List.of(
                        Files.getLastModifiedTime(file).toInstant(),
                        Instant.now().minusSeconds(60)));
    }

    /** In an Obsidian vault, a date may be written as a wiki link to that day's note. */
    private Optional<Instant> time(ImportFormats formats, String... names) {
        return Stream.of(names)
                .flatMap(name ->
                        frontMatter
                                .text(name)
                                .map(value -> formats.parseTime(name, value.replaceAll("^\\[\\[|]]$", "")))
                                .stream())
                .findFirst();
    }
}
