package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.jsoup.nodes.Element;

/** Limits the size of rendered HTML. A short text could otherwise fill the heap, for example by using a long link ten thousand times. */
final class RenderLimit implements Appendable {
    private static final int MAX_ELEMENTS = 100_000;

    private final StringBuilder html = new StringBuilder();
    private final long maxCharacters;
    private long tags;
    private long elements;
    private long attributeCharacters;

    /** Allows six characters for each one in the source, because a quotation mark is escaped to six. */
    RenderLimit(String source) {
        maxCharacters = 500_000 + 6L * source.length();
    }

    static Refusal exceeded(Message cause) {
        return new Refusal.Invalid("content", msg("{cause}. Split it, or simplify it", cause));
    }

    @Override
    public RenderLimit append(CharSequence text) {
        html.append(text);
        tags += text.chars().filter(c -> c == '<').count();
        check(html.length(), tags / 2);
        return this;
    }

    @Override
    public RenderLimit append(CharSequence text, int start, int end) {
        return append(text.subSequence(start, end));
    }

    @Override
    public RenderLimit append(char c) {
        return append(String.valueOf(c));
    }

    /** An HTML parser repeats an unclosed element in each paragraph after it, so its output is counted too. */
    void count(Element element) {
        element.attributes()
                .forEach(attribute -> attributeCharacters +=
                        attribute.getKey().length() + attribute.getValue().length());
        check(attributeCharacters, ++elements);
    }

    private void check(long characters, long count) {
        if (count > MAX_ELEMENTS) {
            throw exceeded(
                    msg(
                            "Content is too complex to show: it has more than 100,000 paragraphs, items, links and other parts"));
        }
        if (characters > maxCharacters) {
            throw exceeded(
                    msg(
                            "Content is too complex to show: it has links or markup that repeat to more than six times its length"));
        }
    }

    String html() {
        return html.toString();
    }
}
