package org.commonplace.core.i18n;

import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Document;

/** Finds the words in ASCII letters that a reader of some HTML would see or hear. */
final class UntranslatedText {
    /** Units, a time zone, the site's default name, placeholders for scripts, and the tests' own names and addresses. */
    private static final Pattern NOT_A_TEXT = Pattern.compile(
            "\\S*(?i:sample|example\\.org|127\\.0\\.0\\.1)\\S*|\\b(?:[KMG]B|UTC|Commonplace)\\b|\\{\\w+}");

    private static final Pattern WORD = Pattern.compile("[A-Za-z]{2}");

    private UntranslatedText() {}

    static Stream<String> in(Document html) {
        html.select("script, style, code, pre, time, [translate=no]").remove();
        return html.getAllElements().stream()
                .flatMap(element -> Stream.concat(
                        Stream.of(element.ownText()),
                        element.attributes().asList().stream()
                                .filter(attribute -> attribute
                                        .getKey()
                                        .matches("title|alt|label|placeholder|aria-label|data-text.*"))
                                .map(Attribute::getValue)))
                .filter(text ->
                        WORD.matcher(NOT_A_TEXT.matcher(text).replaceAll("")).find());
    }
}
