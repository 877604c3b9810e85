package org.commonplace.blueprints.blog.ghost;

import java.util.List;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;

/** Renders a Lexical document, the format of Ghost's editor since version 5, as HTML. */
record LexicalRenderer(GhostCards cards) {
    /** The elements for the bits of a text's format, from the lowest bit. */
    private static final List<String> FORMATS = List.of("strong", "em", "s", "u", "code", "sub", "sup", "mark");

    String render(JsonNode document) {
        Element body = StoredHtml.parse("");
        appendChildren(body, document.get("root"));
        return body.html();
    }

    private void appendChildren(Element parent, JsonNode node) {
        node.items("children").forEach(child -> append(parent, child));
    }

    private void append(Element parent, JsonNode node) {
        String type = node.text("type").replaceFirst("^extended-", "");
        switch (type) {
            case "text", "tk" -> appendText(parent, node);
            case "linebreak" -> parent.appendElement("br");
            case "tab" -> parent.appendText(" ");
            case "paragraph" -> appendChildren(parent.appendElement("p"), node);
            case "heading" ->
                appendChildren(
                        parent.appendElement(node.text("tag").matches("h[1-6]") ? node.text("tag") : "h2"), node);
            case "quote", "aside" -> appendChildren(parent.appendElement("blockquote"), node);
            case "list" ->
                appendChildren(
                        parent.appendElement(node.text("listType").equals("number") ? "ol" : "ul")
                                .attr("start", node.text("start")),
                        node);
            // A nested list is an item of its own in Lexical, and belongs to the item before it.
            case "listitem" ->
                appendChildren(
                        node.get("children").at(0).text("type").equals("list") ? parent : parent.appendElement("li"),
                        node);
            case "link", "autolink" -> appendChildren(parent.appendElement("a").attr("href", node.text("url")), node);
            default -> {
                cards.append(parent, type, node);
                appendChildren(parent, node);
            }
        }
    }

    private static void appendText(Element parent, JsonNode node) {
        Element holder = parent;
        for (int bit = 0; bit < FORMATS.size(); bit++) {
            if ((node.get("format").integer() & (1 << bit)) != 0) {
                holder = holder.appendElement(FORMATS.get(bit));
            }
        }
        holder.appendText(node.get("text").text());
    }
}
