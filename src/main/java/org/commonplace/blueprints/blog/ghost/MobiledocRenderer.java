package org.commonplace.blueprints.blog.ghost;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.text.StoredHtml;
import org.jsoup.nodes.Element;

/** Renders a Mobiledoc 0.3 document, the format of Ghost's editor in versions 1 to 4, as HTML. */
record MobiledocRenderer(GhostCards cards) {
    private static final int IMAGE_SECTION = 2;
    private static final int LIST_SECTION = 3;
    private static final int CARD_SECTION = 10;
    private static final int ATOM_MARKER = 1;

    String render(JsonNode document) {
        Element body = StoredHtml.parse("");
        for (JsonNode section : document.items("sections")) {
            String tag = section.at(1).text().toLowerCase(Locale.ROOT).replace("aside", "blockquote");
            switch (section.at(0).integer()) {
                case IMAGE_SECTION ->
                    body.appendChild(GhostCards.figure(section.at(1).text(), "", ""));
                case LIST_SECTION -> {
                    Element list = body.appendElement(tag.equals("ol") ? "ol" : "ul");
                    section.at(2).items().forEach(item -> appendMarkers(list.appendElement("li"), item, document));
                }
                case CARD_SECTION -> {
                    JsonNode card = document.get("cards").at(section.at(1).integer());
                    cards.append(body, card.at(0).text(), card.at(1));
                }
                default ->
                    appendMarkers(
                            body.appendElement(tag.matches("h[1-6]|blockquote") ? tag : "p"), section.at(2), document);
            }
        }
        return body.html();
    }

    /** A marker has its type, the markups that open before it, the number that close after it, and its text or its atom. */
    private static void appendMarkers(Element section, JsonNode markers, JsonNode document) {
        Deque<Element> open = new ArrayDeque<>(List.of(section));
        for (JsonNode marker : markers.items()) {
            marker.at(1)
                    .items()
                    .forEach(index -> open.push(
                            openMarkup(open.element(), document.get("markups").at(index.integer()))));
            JsonNode atom = document.get("atoms").at(marker.at(3).integer());
            if (marker.at(0).integer() != ATOM_MARKER) {
                open.element().appendText(marker.at(3).text());
            } else if (atom.at(0).text().matches("soft-(return|break)")) {
                open.element().appendElement("br");
            } else {
                open.element().appendText(atom.at(1).text());
            }
            for (int closing = marker.at(2).integer(); closing > 0 && open.size() > 1; closing--) {
                open.pop();
            }
        }
    }

    private static Element openMarkup(Element parent, JsonNode markup) {
        String tag = markup.at(0).text().toLowerCase(Locale.ROOT);
        Element element = parent.appendElement(tag.matches("a|b|i|u|s|em|strong|code|sub|sup") ? tag : "span");
        List<JsonNode> attributes = markup.at(1).items();
        for (int i = 0; i + 1 < attributes.size(); i += 2) {
            if (attributes.get(i).text().equals("href")) {
                element.attr("href", attributes.get(i + 1).text());
            }
        }
        return element;
    }
}
