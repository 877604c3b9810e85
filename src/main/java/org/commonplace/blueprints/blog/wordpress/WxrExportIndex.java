package org.commonplace.blueprints.blog.wordpress;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.cli.client.CommandFailedException;
import org.commonplace.core.text.Texts;

/** An index built in a first pass over a WordPress export, because a post may refer to later items. The pass also checks that the file is complete. */
final class WxrExportIndex {
    record Author(String login, String email, String name) {}

    record Attachment(String id, String url, String parent, String alt, String caption) {}

    private final Map<String, Author> authors = new HashMap<>();
    private final Map<String, String> loginsById = new HashMap<>();
    private final Map<String, Attachment> attachments = new HashMap<>();
    private final Map<String, Attachment> byFile = new HashMap<>();
    private final Map<String, List<Attachment>> byParent = new HashMap<>();
    private final Map<String, String> reusableBlocks = new HashMap<>();
    private final Set<String> permalinks = new HashSet<>();
    private String version = "";
    private String homeUrl = "";
    private long postCount;

    static WxrExportIndex of(Path file) throws IOException {
        WxrExportIndex index = new WxrExportIndex();
        WxrParser.read(file, index::addElement);
        if (!index.version.matches("1\\.[0-2]")) {
            throw new CommandFailedException(file
                    + (index.version.isEmpty()
                            ? " is a feed, and not a WordPress export. Make one with Tools, Export"
                            : " is of WXR version " + Texts.excerpt(index.version, 20)
                                    + ", and only 1.0 to 1.2 are known"));
        }
        return index;
    }

    static boolean isPost(WxrItem item) {
        return item.name().equals("item") && Set.of("post", "page", "").contains(item.get("wp:post_type"));
    }

    private void addElement(WxrItem item) {
        switch (item.name()) {
            case "wp:wxr_version" -> version = item.text().strip();
            case "link" -> homeUrl = item.text().strip().replaceFirst("/$", "");
            case "wp:author", "wp:wp_author" -> {
                Author author = new Author(
                        item.get("wp:author_login"),
                        item.get("wp:author_email"),
                        item.plainText("wp:author_display_name"));
                authors.put(author.login(), author);
                loginsById.put(item.get("wp:author_id"), author.login());
            }
            case "item" -> addItem(item);
            default -> {}
        }
    }

    private void addItem(WxrItem item) {
        String id = item.get("wp:post_id");
        if (isPost(item)) {
            postCount++;
            Stream.of(item.get("link"), homeUrl + "/?p=" + id, homeUrl + "/?page_id=" + id)
                    .map(WxrExportIndex::normalizeUrl)
                    .forEach(permalinks::add);
        } else if (item.get("wp:post_type").equals("wp_block")) {
            reusableBlocks.put(id, item.get("content:encoded"));
        } else if (item.get("wp:post_type").equals("attachment")) {
            String url = item.get("wp:attachment_url").isEmpty() ? item.get("guid") : item.get("wp:attachment_url");
            String alt = item.meta("_wp_attachment_image_alt");
            Attachment attachment = new Attachment(
                    id,
                    url,
                    item.get("wp:post_parent"),
                    alt.isEmpty() ? item.plainText("title") : alt,
                    item.plainText("excerpt:encoded"));
            attachments.put(id, attachment);
            byFile.put(fileKey(url), attachment);
            byFile.putIfAbsent(fileKey(url).replaceFirst("-scaled(?=\\.\\w+$)", ""), attachment);
            byParent.computeIfAbsent(attachment.parent(), parent -> new ArrayList<>())
                    .add(attachment);
        }
    }

    long postCount() {
        return postCount;
    }

    /** Returns the blog's URL, without a trailing slash. */
    String homeUrl() {
        return homeUrl;
    }

    /** WXR 1.0 does not list authors, and a creator's name may contain extra characters that WordPress would remove. */
    Author author(String creator) {
        String login = authors.containsKey(creator)
                ? creator
                : creator.replaceAll("[<>]", "").strip();
        return authors.getOrDefault(login, new Author(login.isEmpty() ? "author" : login, "", login));
    }

    /** Matches an author only if the comment has a user id, because anyone can type an author's email address into a comment form. */
    Optional<Author> commenter(WxrItem comment) {
        return Optional.of(comment.get("wp:comment_user_id"))
                .filter(id -> id.matches("[1-9]\\d*"))
                .flatMap(id -> Optional.ofNullable(loginsById.get(id))
                        .map(authors::get)
                        .or(() -> authors.values().stream()
                                .filter(author -> !author.email().isEmpty()
                                        && author.email().equalsIgnoreCase(comment.get("wp:comment_author_email")))
                                .findFirst()));
    }

    Collection<Attachment> attachments() {
        return attachments.values();
    }

    Optional<Attachment> attachment(String id) {
        return Optional.ofNullable(attachments.get(id));
    }

    /** Finds the attachment for a picture's URL, which may be the URL of a resized copy. */
    Optional<Attachment> attachmentAt(String url) {
        return Stream.of(fileKey(url), fileKey(url).replaceFirst("(-\\d+x\\d+|-scaled)(?=\\.\\w+$)", ""))
                .flatMap(name -> Stream.ofNullable(byFile.get(name)))
                .findFirst();
    }

    List<Attachment> attachedTo(String post) {
        return byParent.getOrDefault(post, List.of());
    }

    Optional<String> reusableBlock(String id) {
        return Optional.ofNullable(reusableBlocks.get(id));
    }

    boolean isPermalink(String url) {
        return permalinks.contains(normalizeUrl(url));
    }

    private static String normalizeUrl(String url) {
        return url.toLowerCase(Locale.ROOT)
                .replaceFirst("^https?://(www\\.)?", "")
                .replaceFirst("/?(#.*)?$", "");
    }

    private static String fileKey(String url) {
        return normalizeUrl(url).replaceFirst("\\?.*", "");
    }
}
