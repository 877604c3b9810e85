package org.commonplace.blueprints.recipes.schema;

import java.util.List;
import java.util.regex.Pattern;
import org.commonplace.core.text.Texts;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jsoup.select.NodeVisitor;

/** Converts a value from a page's structured data to plain text. Such values are often HTML, and often escaped more than once. */
final class PlainTextConverter {
    private static final int MAX_LENGTH = 200_000;
    private static final Pattern TAG =
            Pattern.compile("(?i)</[a-z][\\w:-]*+>|<(?:br|p|li|ol|ul|div|span|img|a|b|i|em|strong)(?:\\s[^<>]*+)?/?>");
    private static final Pattern SPACE = Pattern.compile("[\\p{Z}\\p{Cc}]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\u200B\\uFEFF\\p{Cs}]");

    private PlainTextConverter() {}

    static String line(String text) {
        return String.join(" ", lines(text));
    }

    /** Returns a line for each paragraph, list item and line break. In an element, a newline in the HTML source is only a space. */
    static List<String> lines(Object value) {
        String text = value instanceof Element element
                ? elementText(element, false)
                : fromString(Texts.excerpt(value.toString(), MAX_LENGTH));
        return text.lines()
                .map(line -> SPACE.matcher(INVISIBLE.matcher(line).replaceAll(""))
                        .replaceAll(" ")
                        .strip())
                .filter(line -> !line.isEmpty())
                .toList();
    }

    private static String fromString(String escaped) {
        String text = escaped;
        for (int round = 0; round < 3 && !TAG.matcher(text).find(); round++) {
            text = Parser.unescapeEntities(text, true);
        }
        return TAG.matcher(text).find()
                ? Parser.unescapeEntities(
                        elementText(Jsoup.parseBodyFragment(text).body(), true), true)
                : text;
    }

    private static String elementText(Element root, boolean keepsBreaks) {
        StringBuilder text = new StringBuilder();
        root.traverse(new NodeVisitor() {
            @Override
            public void head(org.jsoup.nodes.Node node, int depth) {
                if (node instanceof TextNode words && text.length() < MAX_LENGTH) {
                    text.append(keepsBreaks ? words.getWholeText() : words.text());
                }
                if (node.nameIs("sup") && !text.isEmpty() && Character.isDigit(text.charAt(text.length() - 1))) {
                    text.append(' '); // Without the space, the mixed number 1 1/2 would become 11/2.
                }
                tail(node, depth);
            }

            @Override
            public void tail(org.jsoup.nodes.Node node, int depth) {
                if (node instanceof Element element
                        && element.normalName().matches("br|p|div|li|ol|ul|tr|dd|section|h\\d")) {
                    text.append('\n');
                } else if (node.nameIs("td")) {
                    text.append(' ');
                }
            }
        });
        return text.toString();
    }
}
