package org.commonplace.blueprints.blog.wordpress;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.cli.client.BatchReport;
import org.commonplace.cli.client.SiteClient;
import org.commonplace.cli.client.Terminal;
import org.commonplace.core.Refusal;
import org.commonplace.kit.UrlPaths;
import org.jsoup.Jsoup;

/** Imports one WordPress export through the site's API. */
final class WordPressImporter {
    private static final String IMPORTS = "posts/imports";

    /** Matches the markup that plugins use to restrict part of a post to paying or signed-in readers. */
    private static final Pattern MEMBERS_ONLY = Pattern.compile(
            "(?i)<!-- wp:[\\w/-]*(paywall|premium-content|subscriber)|\\[/[\\w-]*(member|restrict|private|protect|paywall|subscri|logged|mepr|s2if)[\\w-]*]");

    private final SiteClient site;
    private final Terminal terminal;
    private final BatchReport report;
    private final WxrExportIndex index;
    private final Optional<String> soleAuthor;
    private final WxrAttachmentImporter attachments;

    /** Maps each login on the old blog to a username on this site. */
    private final Map<String, String> usernames;

    private long seen;

    WordPressImporter(
            SiteClient site,
            Terminal terminal,
            WxrExportIndex index,
            Optional<String> soleAuthor,
            Map<String, String> usernamesByLogin,
            boolean fetchMedia) {
        usernames = new HashMap<>(usernamesByLogin);
        this.site = site;
        this.terminal = terminal;
        this.index = index;
        this.soleAuthor = soleAuthor;
        report = new BatchReport(terminal);
        attachments = new WxrAttachmentImporter(site, index, report, fetchMedia);
    }

    void run(Path file) throws IOException {
        WxrParser.read(file, item -> {
            String type = item.get("wp:post_type");
            if (WxrExportIndex.isPost(item)) {
                terminal.progress("Importing %d of %d".formatted(++seen, index.postCount()));
                report.attempt(item.label(), () -> importItem(item));
            } else if (item.name().equals("item")
                    && !Set.of("attachment", "wp_block").contains(type)) {
                report.skip(item.label(), "only posts and pages are imported, and no " + type);
            }
        });
        attachments.reportSkipped();
        report.finish();
    }

    private void importItem(WxrItem item) {
        String status = item.get("wp:status");
        if (Set.of("trash", "auto-draft", "inherit").contains(status)) {
            report.skip(item.label(), "in the bin, or never saved");
            return;
        }
        if (WxrParser.isTruncated(item.get("content:encoded"))) {
            throw new Refusal.Invalid("content", "Its text is far too long for a post");
        }
        String name = Stream.of("wp:post_id", "guid", "link", "title")
                .map(item::get)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        String source = "wordpress " + index.homeUrl().replaceFirst("^https?://", "") + " " + name;
        Optional<JsonObject> earlier = site
                .get(IMPORTS + "?source=" + UrlPaths.encode(source))
                .getJsonArray("imports")
                .getValuesAs(JsonObject.class)
                .stream()
                .findFirst();
        WordPressContent content = new WordPressContent(item.get("content:encoded"), item.get("wp:post_id"), index);
        index.attachment(item.meta("_thumbnail_id")).ifPresent(picture -> content.addFeaturedImage(picture, index));
        content.addFootnotes(item.meta("footnotes"), index);
        attachments.markUsed(content);
        earlier.ifPresent(post ->
                usernames.putIfAbsent(index.author(item.get("dc:creator")).login(), post.getString("author")));
        if (earlier.filter(post -> post.getBoolean("edited") || !attachments.isFetchEnabled())
                .isPresent()) {
            report.skip(item.label(), "imported before");
            return;
        }
        String author = earlier.map(post -> post.getString("author"))
                .orElseGet(() -> findOrCreateAccount(index.author(item.get("dc:creator"))));
        attachments.fetch(content, author);
        Map<String, Object> post = postFields(item);
        post.putAll(Map.of(
                "source",
                source,
                "author",
                author,
                "content",
                content.markdown(),
                "refresh",
                earlier.isPresent(),
                "comments",
                earlier.isPresent() ? List.of() : comments(item)));
        reportResult(item, site.post(IMPORTS, post), content.notes());
    }

    private void reportResult(WxrItem item, JsonObject result, Set<String> notes) {
        notes.addAll(result.getJsonArray("notes").getValuesAs(JsonString::getString));
        if (Stream.of("title", "content:encoded")
                .anyMatch(field -> item.get(field).contains("\uFFFD"))) {
            notes.add("It has bytes that are not in the file's encoding, which now show as \uFFFD");
        }
        if (isRestricted(item)) {
            notes.add("It had a password or a part for members only, and is now private");
        }
        switch (result.getString("change")) {
            case "created" ->
                report.succeeded(
                        item.get("wp:post_type").equals("page") ? "page" : "post", item.label(), result, notes);
            case "refreshed" -> report.succeeded("update", item.label(), result, notes);
            default -> report.skip(item.label(), "imported before");
        }
        report.count("comment", result.getInt("comments"));
    }

    /** A post with an unknown status, such as one that a plugin added, is imported as a draft. */
    static Map<String, Object> postFields(WxrItem item) {
        String status = item.get("wp:status");
        boolean hidden = status.equals("private") || isRestricted(item);
        Map<String, Object> post = new HashMap<>();
        post.put("title", item.plainText("title"));
        post.put("summary", item.plainText("excerpt:encoded"));
        post.put("tags", tags(item));
        if (hidden) {
            post.put("visibility", "private");
        }
        post.put("draft", !Set.of("publish", "future", "private", "static").contains(status));
        post.put("date", item.time("wp:post_date").map(Instant::toString));
        post.put("updated_at", item.time("wp:post_modified").map(Instant::toString));
        post.put("old_addresses", oldAddresses(item));
        return post;
    }

    private static boolean isRestricted(WxrItem item) {
        return !item.get("wp:post_password").isEmpty()
                || MEMBERS_ONLY.matcher(item.get("content:encoded")).find();
    }

    private static List<String> tags(WxrItem item) {
        Stream<String> listed = item.all("category")
                .filter(term -> Set.of("category", "post_tag", "tag")
                        .contains(term.attributes().getOrDefault("domain", "category")))
                .map(term -> Jsoup.parseBodyFragment(term.text()).text())
                .filter(name -> !name.equalsIgnoreCase("Uncategorized"));
        return Stream.concat(Stream.of(item.get("wp:post_type")).filter("page"::equals), listed)
                .distinct()
                .toList();
    }

    /** Returns the permalink, the short link, and the URLs that the post had before its slug was changed. */
    private static List<String> oldAddresses(WxrItem item) {
        String link = item.get("link");
        String slug = item.get("wp:post_name");
        Stream<String> renamed = item.all("wp:postmeta")
                .filter(meta -> meta.get("wp:meta_key").equals("_wp_old_slug")
                        && !slug.isEmpty()
                        && !meta.get("wp:meta_value").isEmpty())
                .map(meta -> link.replaceFirst(
                        Pattern.quote(slug) + "(?=/?$)", Matcher.quoteReplacement(meta.get("wp:meta_value"))));
        return Stream.concat(
                        Stream.of(link, item.get("wp:post_id").matches("\\d+") ? "/?p=" + item.get("wp:post_id") : ""),
                        renamed)
                .filter(address -> !address.isEmpty())
                .distinct()
                .toList();
    }

    private List<Map<String, String>> comments(WxrItem item) {
        List<Map<String, String>> comments = new ArrayList<>();
        item.all("wp:comment").forEach(comment -> {
            String label = "comment " + comment.get("wp:comment_id");
            if (!comment.get("wp:comment_approved").equals("1")) {
                report.skip(label, "not approved");
            } else if (!Set.of("", "comment").contains(comment.get("wp:comment_type"))) {
                report.skip(label, "a pingback, a trackback or a plugin's note");
            } else {
                Optional<String> member = index.commenter(comment)
                        .filter(author -> soleAuthor.isEmpty())
                        .map(this::findOrCreateAccount);
                comments.add(Map.of(
                        member.isPresent() ? "author" : "guest_name",
                        member.orElse(comment.plainText("wp:comment_author")),
                        "content",
                        new WordPressContent(comment.get("wp:comment_content"), "", index).markdown(),
                        "created_at",
                        comment.time("wp:comment_date")
                                .or(() -> item.time("wp:post_date"))
                                .orElseGet(Instant::now)
                                .toString()));
            }
        });
        return comments;
    }

    private String findOrCreateAccount(WxrExportIndex.Author author) {
        return soleAuthor.orElseGet(() -> usernames.computeIfAbsent(author.login(), unknown -> {
            JsonObject account = site.post(
                    IMPORTS + "/authors",
                    Map.of("login", author.login(), "email", author.email(), "name", author.name()));
            String username = account.getString("username");
            report.count("author", 1);
            terminal.say("author %s: %s"
                    .formatted(
                            author.login(),
                            account.getBoolean("dormant")
                                    ? "%1$s, who cannot sign in until 'commonplace users invite %1$s'"
                                            .formatted(username)
                                    : username + ", who has that e-mail address"));
            return username;
        }));
    }
}
