package org.commonplace.blueprints.blog.ghost;

import static org.commonplace.core.i18n.Message.msg;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.blueprints.blog.html.ImportedHtml;
import org.commonplace.blueprints.blog.imports.ForeignPost;
import org.commonplace.core.archive.JsonFile;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;

/** Reads a row of a Ghost export's table of posts. */
record GhostPost(JsonNode row, GhostSite site) {
    private static final Pattern PAYWALL = Pattern.compile(
            "<!--\\s*(members-only|kg-card-begin: paywall)|\"type\"\\s*:\\s*\"paywall\"|\\[\\s*\"paywall\"\\s*,");

    /** Matches a card that the old site showed only to some of its members. */
    private static final Pattern RESTRICTED_CARD = Pattern.compile(
            "<!--\\s*kg-gated-block:begin[^>]*nonMember:false|\"nonMember\"\\s*:\\s*false|\"showOnWeb\"\\s*:\\s*false");

    String label() {
        return "%s “%s”".formatted(isPage() ? "page" : "post", Texts.excerpt(row.text("title", "slug"), 80));
    }

    ForeignPost toPost() {
        Set<Message> notes = new LinkedHashSet<>();
        ImportedHtml content = content(notes);
        List<ForeignPost.Author> authors = authors();
        Visibility limit = limit();
        if (limit != Visibility.PUBLIC) {
            notes.add(
                    limit == Visibility.MEMBERS
                            ? msg("It was for the old site's members, and is now at most for this site's")
                            : msg("It had a password or was only for some readers, and is now private"));
        }
        content.notes().addAll(notes);
        content.noteAll(
                authors.stream().skip(1).map(ForeignPost.Author::name),
                names -> msg("A post here has one author, so these are not named: {names}", names));
        content.noteAll(
                tags().filter(GhostPost::isInternal).map(tag -> tag.text("name")),
                names -> msg("Left out its internal tags: {names}", names));
        return new ForeignPost(
                "ghost %s %s"
                        .formatted(
                                row.text("uuid", "slug", "title"),
                                row.get("uuid").isEmpty() ? row.text("created_at", "published_at", "id") : ""),
                isPage(),
                label(),
                authors.isEmpty() ? new ForeignPost.Author("author", "", "") : authors.get(0),
                row.text("title"),
                row.text("custom_excerpt"),
                tags().filter(tag -> !isInternal(tag))
                        .map(tag -> tag.text("name"))
                        .toList(),
                limit,
                !Set.of("published", "scheduled", "sent").contains(row.text("status")),
                row.get("published_at", "created_at").time(),
                row.get("updated_at").time(),
                row.text("slug").isEmpty() ? List.of() : List.of("/" + row.text("slug") + "/"),
                List.of(),
                content,
                reference -> reference.nameIs("img")
                        ? List.of(new ForeignPost.PictureOrigin(
                                reference.attr("src"), site.fileAt(reference.attr("src"))))
                        : List.of());
    }

    private boolean isPage() {
        return row.text("type").equals("page") || row.isTrue("page");
    }

    /** Anyone could sign up for what was for members. What was paid for, or only sent by email, had a smaller audience. */
    private Visibility limit() {
        String text = row.text("html") + row.text("lexical") + row.text("mobiledoc");
        String visibility = row.text("visibility");
        if (site.hasPassword()
                || row.text("status").equals("sent")
                || meta().isTrue("email_only")
                || !visibility.matches("|public|members")
                || RESTRICTED_CARD.matcher(text).find()) {
            return Visibility.PRIVATE;
        }
        return visibility.equals("members") || PAYWALL.matcher(text).find() ? Visibility.MEMBERS : Visibility.PUBLIC;
    }

    private JsonNode meta() {
        return site.rows("posts_meta", row.text("id")).findFirst().orElse(row);
    }

    /** The first is the main author. Before version 1.22 a post had one, in its own row. */
    private List<ForeignPost.Author> authors() {
        List<String> listed = site.rows("posts_authors", row.text("id"))
                .map(link -> link.text("author_id"))
                .toList();
        return (listed.isEmpty() ? Stream.of(row.text("author_id", "created_by")) : listed.stream())
                .flatMap(id -> site.rows("users", id))
                .map(user -> new ForeignPost.Author(
                        user.text("slug", "name", "email"), user.text("email"), user.text("name")))
                .toList();
    }

    private Stream<JsonNode> tags() {
        return Stream.concat(
                site.rows("posts_tags", row.text("id")).flatMap(link -> site.rows("tags", link.text("tag_id"))),
                row.items("tags").stream().map(tag -> tag.text().isEmpty() ? tag : JsonNode.MISSING.with("name", tag)));
    }

    private static boolean isInternal(JsonNode tag) {
        return tag.text("name").startsWith("#") || tag.text("visibility").equals("internal");
    }

    private ImportedHtml content(Set<Message> notes) {
        ImportedHtml content = new ImportedHtml(site.resolvePlaceholder(html(notes)), site.url());
        Element body = content.body();
        // These are the controls and the decoration of cards, and no part of what the author wrote.
        body.select(
                        ".kg-bookmark-icon, .kg-bookmark-thumbnail, .kg-audio-thumbnail, .kg-audio-player, .kg-video-player-container, .kg-video-overlay, .kg-file-card-icon, .kg-toggle-card-icon, .kg-product-card-rating")
                .remove();
        body.select(".kg-bookmark-metadata > span + span").forEach(span -> span.before(new TextNode(" · ")));
        String cover = site.resolvePlaceholder(row.text("feature_image", "image"));
        if (!cover.isEmpty()
                && body.select("img").stream()
                        .noneMatch(image -> image.attr("src").equals(cover))) {
            body.prependChild(GhostCards.figure(
                    cover,
                    meta().text("feature_image_alt"),
                    site.resolvePlaceholder(meta().text("feature_image_caption"))));
        }
        if (!row.get("codeinjection_head", "codeinjection_foot").isEmpty()) {
            notes.add(msg("Left out its code injection"));
        }
        content.simplify();
        body.select("a[href]")
                .forEach(link ->
                        site.linkToPost(link.attr("href")).ifPresent(address -> content.linkInternally(link, address)));
        return content;
    }

    private String html(Set<Message> notes) {
        GhostCards cards = new GhostCards(notes);
        if (Stream.of("lexical", "mobiledoc")
                .anyMatch(field -> Pattern.compile("\"email(-cta)?\"\\s*,")
                        .matcher(row.text(field))
                        .find())) {
            notes.add(GhostCards.EMAIL_ONLY);
        }
        if (!row.text("html").isEmpty()) {
            return row.text("html");
        }
        if (!row.text("lexical").isEmpty()) {
            return new LexicalRenderer(cards).render(JsonFile.parse("lexical", row.text("lexical")));
        }
        if (!row.text("mobiledoc").isEmpty()) {
            return new MobiledocRenderer(cards).render(JsonFile.parse("mobiledoc", row.text("mobiledoc")));
        }
        return GhostCards.markdown(row.text("markdown", "plaintext"));
    }
}
