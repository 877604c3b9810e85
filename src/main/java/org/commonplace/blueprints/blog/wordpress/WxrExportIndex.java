package org.commonplace.blueprints.blog.wordpress;

import static org.commonplace.core.i18n.Message.msg;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.imports.ForeignPost.Author;
import org.commonplace.core.Refusal;
import org.commonplace.core.archive.ArchiveFile;
import org.commonplace.core.text.Texts;

/** An index built in a first pass over a WordPress export, because a post may refer to later items. The pass also checks that the file is complete. */
final class WxrExportIndex {
    record Attachment(String id, String url, String parent, String alt, String caption) {}

    private final Map<String, Author> authors = new HashMap<>();
    private final Map<String, String> loginsById = new HashMap<>();
    private final Map<String, Attachment> attachments = new LinkedHashMap<>();
    private final Map<String, Attachment> byFile = new HashMap<>();
    private final Map<String, List<Attachment>> byParent = new HashMap<>();
    private final Map<String, String> reusableBlocks = new HashMap<>();
    private final Set<String> permalinks = new HashSet<>();
    private final Map<String, String> firstLinksById = new HashMap<>();
    private String version = "";
    private String homeUrl = "";

    /** {@code wp export} splits a large export, and a post's attachments may be in another part. */
    static WxrExportIndex of(List<ArchiveFile> parts) {
        WxrExportIndex index = new WxrExportIndex();
        for (ArchiveFile part : parts) {
            String earlierHome = index.homeUrl;
            index.version = "";
            WxrParser.read(part, index::addElement);
            if (!index.version.matches("1\\.[0-2]")) {
                throw new Refusal.Malformed(
                        index.version.isEmpty()
                                ? msg(
                                        "{file} is a feed, and not a WordPress export. Make one with Tools, Export",
                                        part.name())
                                : msg(
                                        "{file} is of WXR version {version}, and only 1.0 to 1.2 are known",
                                        part.name(),
                                        Texts.excerpt(Texts.printable(index.version), 20)));
            }
            if (!earlierHome.isEmpty() && !normalizeUrl(earlierHome).equals(normalizeUrl(index.homeUrl))) {
                throw new Refusal.Malformed(msg(
                        "{file} is from another blog than the other files. Import each blog by itself", part.name()));
            }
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
            Stream.of(item.get("link"), homeUrl + "/?p=" + id, homeUrl + "/?page_id=" + id)
                    .map(WxrExportIndex::normalizeUrl)
                    .forEach(permalinks::add);
            firstLinksById.putIfAbsent(id, item.get("link"));
        } else if (item.get("wp:post_type").equals("wp_block")
                && item.get("wp:status").matches("publish|")
                && !new WxrPost(item, this).isRestricted()) {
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

    /** Exports from other products than WordPress can give two posts one id. */
    boolean repeatsAnId(WxrItem post) {
        return !post.get("wp:post_id").isEmpty()
                && !firstLinksById
                        .getOrDefault(post.get("wp:post_id"), post.get("link"))
                        .equals(post.get("link"));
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
