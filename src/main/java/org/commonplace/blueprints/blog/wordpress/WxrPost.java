package org.commonplace.blueprints.blog.wordpress;

import static org.commonplace.core.i18n.Message.msg;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.Refusal;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** Reads a post or a page of a WordPress export. */
record WxrPost(WxrItem item, WxrExportIndex index) {
    /** Matches the markup that plugins use to restrict part of a post to paying or signed-in readers. */
    private static final Pattern MEMBERS_ONLY = Pattern.compile(
            "(?i)<!-- wp:[\\w/-]*(paywall|premium-content|subscriber)|\\[/[\\w-]*(member|restrict|private|protect|paywall|subscri|logged|mepr|s2if)[\\w-]*]");

    /** Matches the names of the fields in which plugins restrict a whole post. */
    private static final Pattern RESTRICTING_FIELD = Pattern.compile(
            "_jetpack_newsletter_access|_jetpack_newsletter_tier_id|_members_access_role|_wpmem_block|rcp_(subscription_level|access_level|user_level)|_is_paid|s2member_ccaps_req|groups-read|_wc_memberships_restricted");

    /** Matches the values with which those fields restrict nothing. */
    private static final Pattern UNRESTRICTED = Pattern.compile("(?i)|everybody|0|all|no|false|a:0:\\{}");

    boolean isDiscarded() {
        return Set.of("trash", "auto-draft", "inherit").contains(item.get("wp:status"));
    }

    /** A post with an unknown status, such as one that a plugin added, is a draft. */
    ForeignPost toPost() {
        if (WxrParser.isTruncated(item.get("content:encoded"))) {
            throw new Refusal.Invalid("content", msg("Its text is far too long for a post"));
        }
        String status = item.get("wp:status");
        String name = Stream.of("wp:post_id", "guid", "link", "title")
                .map(item::get)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new ForeignPost(
                "wordpress " + index.homeUrl().replaceFirst("^https?://", "") + " " + name
                        + (index.repeatsAnId(item) ? " " + item.get("link") : ""),
                item.get("wp:post_type").equals("page"),
                item.label(),
                index.author(item.get("dc:creator")),
                item.plainText("title"),
                item.plainText("excerpt:encoded"),
                tags(),
                status.equals("private") || isRestricted() ? Visibility.PRIVATE : Visibility.PUBLIC,
                !Set.of("publish", "future", "private", "static").contains(status),
                item.time("wp:post_date").or(item::feedTime),
                item.time("wp:post_modified"),
                oldAddresses(),
                item.all("wp:comment")
                        .filter(comment -> reasonToSkip(comment).isEmpty())
                        .map(this::comment)
                        .toList(),
                content(),
                this::pictureOrigins);
    }

    static Optional<Message> reasonToSkip(WxrItem comment) {
        if (!comment.get("wp:comment_approved").equals("1")) {
            return Optional.of(msg("not approved"));
        }
        return Set.of("", "comment").contains(comment.get("wp:comment_type"))
                ? Optional.empty()
                : Optional.of(msg("a pingback, a trackback or a plugin's note"));
    }

    Optional<WxrExportIndex.Attachment> attachmentOf(Element reference) {
        return index.attachmentAt(reference.attr(StoredHtml.urlAttribute(reference)));
    }

    private ImportedHtml content() {
        WordPressContent content = new WordPressContent(item.get("content:encoded"), item.get("wp:post_id"), index);
        content.addFeaturedImage(item.meta("_thumbnail_id"), index);
        content.addFootnotes(item.meta("footnotes"), index);
        if (Stream.of("title", "content:encoded")
                .anyMatch(field -> item.get(field).contains("\uFFFD"))) {
            content.notes()
                    .add(msg("It has bytes that are not in the file's encoding, which now show as a question mark"));
        }
        if (isRestricted()) {
            content.notes().add(msg("It had a password or was only for some readers, and is now private"));
        }
        content.html()
                .noteAll(
                        item.all("wp:postmeta")
                                .filter(meta -> !meta.get("wp:meta_value").isEmpty())
                                .map(meta -> meta.get("wp:meta_key"))
                                .filter(key -> !key.startsWith("_") && !key.equals("footnotes")),
                        names -> msg("Left out its custom fields: {names}", names));
        return content.html();
    }

    /** A picture is fetched in full size if the export lists the original. */
    private List<ForeignPost.PictureOrigin> pictureOrigins(Element reference) {
        Optional<String> original = attachmentOf(reference).map(WxrExportIndex.Attachment::url);
        if (!reference.nameIs("img") && original.filter(Format::isNamedLikeOne).isEmpty()) {
            return List.of();
        }
        return Stream.concat(original.stream(), Stream.of(reference.attr(StoredHtml.urlAttribute(reference))))
                .distinct()
                .map(address -> new ForeignPost.PictureOrigin(address, Optional.empty()))
                .toList();
    }

    boolean isRestricted() {
        return !item.get("wp:post_password").isEmpty()
                || MEMBERS_ONLY.matcher(item.get("content:encoded")).find()
                || item.all("wp:postmeta")
                        .anyMatch(meta -> RESTRICTING_FIELD
                                        .matcher(meta.get("wp:meta_key"))
                                        .matches()
                                && !UNRESTRICTED
                                        .matcher(meta.get("wp:meta_value"))
                                        .matches());
    }

    private List<String> tags() {
        return item.all("category")
                .filter(term -> Set.of("category", "post_tag", "tag")
                        .contains(term.attributes().getOrDefault("domain", "category")))
                .map(term -> Jsoup.parseBodyFragment(term.text()).text())
                .map(Texts::storable)
                .filter(name -> !name.equalsIgnoreCase("Uncategorized"))
                .distinct()
                .toList();
    }

    /** Returns the permalink, the short link, and the URLs that the post had before its slug was changed. */
    private List<String> oldAddresses() {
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

    private ForeignPost.Remark comment(WxrItem comment) {
        return new ForeignPost.Remark(
                index.commenter(comment),
                comment.plainText("wp:comment_author"),
                new WordPressContent(comment.get("wp:comment_content"), "", index).markdown(),
                comment.time("wp:comment_date")
                        .or(() -> item.time("wp:post_date"))
                        .orElseGet(Instant::now));
    }
}
