package org.commonplace.blueprints.blog.markdown;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;
import org.commonplace.core.text.Words;

/** One Markdown file as a post. Its body is still in its generator's dialect. */
record Source(Path file, FrontMatter head, String title, String body, List<String> notes) {
    private static final int MOST_BYTES = 8 << 20;
    private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d\\d?-\\d\\d?)(?:[-_ ]+(.+))?");
    private static final Pattern HEADING = Pattern.compile("\\A\\s*# +(.+?)[ #]*(?:\\n+|\\z)");

    static Source read(Path file, Spelling spelling) throws IOException {
        if (Files.size(file) > MOST_BYTES) {
            throw new Refusal.Invalid("file", "It is far too large for a post");
        }
        List<String> notes = new ArrayList<>();
        FrontMatter head = FrontMatter.of(spelling.decode(Files.readAllBytes(file), notes));
        Matcher heading = HEADING.matcher(head.body());
        boolean headed = heading.find();
        Matcher dated = DATED.matcher(stem(file));
        String named = dated.matches() && dated.group(2) != null
                ? Words.label(dated.group(2).replaceAll("[-_]", " "))
                : stem(file);
        String title = head.text("title")
                .orElse(headed ? Markdown.render(heading.group(1)).text() : named);
        boolean repeated = headed
                && head.own("kind").isEmpty()
                && (head.text("title").isEmpty() || heading.group(1).equals(title));
        return new Source(file, head, title, repeated ? head.body().substring(heading.end()) : head.body(), notes);
    }

    /** A page bundle goes by its folder. */
    private static String stem(Path file) {
        String name = String.valueOf(file.getFileName()).replaceFirst("\\.\\w+$", "");
        return name.equals("index") ? String.valueOf(file.resolveSibling("").getFileName()) : name;
    }

    /** Why it is no post, if it is not. */
    Optional<String> reasonToSkip(Vault vault) {
        Optional<String> kind = head.own("kind").filter(name -> !name.equals("post"));
        if (kind.isPresent() || vault.name(file).matches("snippets/\\d{4}-\\d\\d-\\d\\d-([^/]*-)?\\d+/[^/]+")) {
            return Optional.of("part of an export, but not a post");
        }
        if (file.endsWith("_index.md")
                || (vault.flavour() == Vault.Flavour.JEKYLL
                        && !head.isPresent()
                        && !vault.name(file).matches("(.*/)?_(posts|drafts)/.*"))) {
            return Optional.of("a list page or a plain file, and not a post");
        }
        return Texts.looksEmpty(body) && head.text("title").isEmpty() ? Optional.of("empty") : Optional.empty();
    }

    /** A vault is someone's notebook, so its notes stay private unless they are marked for publishing. */
    Map<String, Object> fields(Vault vault, Spelling spelling, Optional<String> chosenVisibility) throws IOException {
        boolean notebook = vault.flavour() == Vault.Flavour.OBSIDIAN;
        boolean hidden = head.flag("private").orElse(false)
                || !head.flag("publish").orElse(!notebook || chosenVisibility.isPresent());
        Map<String, Object> post = new HashMap<>();
        post.put("title", title);
        post.put("summary", head.text("summary", "description", "excerpt"));
        post.put(
                "tags",
                Stream.concat(
                                Stream.of("tags", "tag", "categories").flatMap(head::list),
                                head.text("category").stream())
                        .toList());
        post.put(
                "visibility",
                head.text("visibility")
                        .map(word -> word.toLowerCase(Locale.ROOT))
                        .orElse(hidden ? "private" : chosenVisibility.orElse("public")));
        post.put(
                "draft",
                head.flag("draft").orElse(false)
                        || !head.flag("published").orElse(true)
                        || file.toString().matches(".*[/\\\\]_drafts[/\\\\].*"));
        post.put("date", date(spelling).toString());
        post.put(
                "updated_at",
                time(spelling, "lastmod", "last_modified_at", "updated", "modified")
                        .map(Instant::toString));
        List<String> addresses = Stream.of("permalink", "url", "aliases", "redirect_from")
                .flatMap(head::list)
                .filter(path -> path.matches("/[^:]+"))
                .toList();
        post.put("old_addresses", Optional.of(addresses).filter(list -> !list.isEmpty()));
        return post;
    }

    private Instant date(Spelling spelling) throws IOException {
        Matcher dated = DATED.matcher(stem(file));
        Optional<Instant> given = time(spelling, "publishdate", "date", "pubdate", "created")
                .or(() ->
                        dated.matches() ? Optional.of(spelling.time("name's date", dated.group(1))) : Optional.empty());
        if (given.isEmpty()) {
            notes.add("It has no date, and got the file's");
        }
        return given.isPresent()
                ? given.get()
                : Collections.min(List.of(
                        Files.getLastModifiedTime(file).toInstant(),
                        Instant.now().minusSeconds(60)));
    }

    private Optional<Instant> time(Spelling spelling, String... names) {
        return Stream.of(names)
                .flatMap(name -> head.text(name).map(value -> spelling.time(name, value)).stream())
                .findFirst();
    }
}
