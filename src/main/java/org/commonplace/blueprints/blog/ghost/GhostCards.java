package org.commonplace.blueprints.blog.ghost;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Set;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.text.StoredHtml;
import org.commonplace.core.text.Texts;
import org.jsoup.nodes.Element;

/** Renders the cards of Ghost's editors as HTML. Mobiledoc and Lexical give them nearly the same names and fields. */
final class GhostCards {
    static final Message EMAIL_ONLY = msg("Left out a part that was only sent by email");

    /** The fields that have HTML or text in the cards that need no layout of their own, in reading order. */
    private static final List<String> TEXT_FIELDS = List.of(
            "calloutEmoji",
            "calloutText",
            "heading",
            "header",
            "subheader",
            "productTitle",
            "productDescription",
            "content",
            "textValue",
            "text",
            "disclaimer");

    private final Set<Message> notes;

    GhostCards(Set<Message> notes) {
        this.notes = notes;
    }

    /** Ghost shows each line break of a Markdown text. Its HTML is cleaned later, with the rest of the post. */
    static String markdown(String source) {
        List<org.commonmark.Extension> extensions = List.of(
                org.commonmark.ext.gfm.tables.TablesExtension.create(),
                org.commonmark.ext.gfm.strikethrough.StrikethroughExtension.create());
        return org.commonmark.renderer.html.HtmlRenderer.builder()
                .extensions(extensions)
                .softbreak("<br>")
                .build()
                .render(org.commonmark.parser.Parser.builder()
                        .extensions(extensions)
                        .build()
                        .parse(source.replace("__GHOST_URL__/", "/")));
    }

    static Element figure(String address, String alt, String captionHtml) {
        Element figure = new Element("figure");
        figure.appendElement("img").attr("src", address).attr("alt", alt);
        if (!captionHtml.isEmpty()) {
            figure.appendElement("figcaption").html(captionHtml);
        }
        return figure;
    }

    void append(Element parent, String type, JsonNode card) {
        switch (type) {
            case "markdown", "card-markdown" ->
                parent.appendElement("div").html(markdown(card.get("markdown").text()));
            case "html" -> parent.appendElement("div").html(card.get("html").text());
            case "hr", "horizontalrule" -> parent.appendElement("hr");
            case "code", "codeblock" ->
                parent.appendElement("pre")
                        .addClass("language-" + card.text("language"))
                        .text(card.get("code").text());
            case "image" -> appendImage(parent, card);
            case "gallery" -> card.items("images").forEach(image -> appendImage(parent, image));
            case "embed" -> appendEmbed(parent, card);
            case "bookmark" -> {
                appendLink(parent, card.text("url"), card.get("metadata").text("title"));
                parent.appendElement("p").text(card.get("metadata").text("description"));
            }
            case "audio", "video", "file" -> {
                appendLink(parent, card.text("src"), card.text("fileTitle", "title", "fileName"));
                parent.appendElement("p").text(card.text("fileCaption"));
            }
            case "email", "email-cta" -> notes.add(EMAIL_ONLY);
            case "paywall" -> {}
            default -> appendFields(parent, type, card);
        }
        if (!type.equals("image")) {
            parent.appendElement("div").html(card.text("caption"));
        }
    }

    private static void appendImage(Element parent, JsonNode image) {
        Element figure = figure(image.text("src"), image.text("alt"), image.text("caption"));
        parent.appendChild(figure);
        if (!image.text("href").isEmpty()) {
            figure.prependElement("a").attr("href", image.text("href")).appendChild(figure.expectFirst("img"));
        }
    }

    /** The HTML of an embed can have words of its own, such as a quotation. If it is only a player, the link says more. */
    private static void appendEmbed(Element parent, JsonNode card) {
        if (card.text("url").isEmpty() || StoredHtml.parse(card.text("html")).hasText()) {
            parent.appendElement("div").html(card.text("html"));
        }
        appendLink(parent, card.text("url"), card.get("metadata").text("title"));
    }

    private void appendFields(Element parent, String type, JsonNode card) {
        if (!type.matches("callout|toggle|button|header|product|signup|call-to-action")) {
            notes.add(msg(
                    "It has a card of the unknown type {type}, of which only the text is kept",
                    Texts.excerpt(type, 40)));
        }
        Element holder = parent.appendElement(type.equals("callout") ? "blockquote" : "div");
        String picture = card.text("productImageSrc", "backgroundImageSrc", "imageUrl");
        if (!picture.isEmpty()) {
            holder.appendChild(figure(picture, "", ""));
        }
        TEXT_FIELDS.forEach(field -> holder.appendElement(field.matches("head.*|productTitle") ? "h3" : "div")
                .html(card.text(field)));
        appendLink(holder, card.text("buttonUrl", "productUrl"), card.text("buttonText", "productButton"));
    }

    private static void appendLink(Element parent, String address, String text) {
        if (!address.isEmpty()) {
            parent.appendElement("p").appendElement("a").attr("href", address).text(text.isEmpty() ? address : text);
        }
    }
}
