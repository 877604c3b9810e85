package org.commonplace.core.text;

import com.ibm.icu.text.UnicodeSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Keeps a URL in running text whole, and ends it before the punctuation of any script. It must come before the autolink extension. */
final class BareUrlExtension implements Parser.ParserExtension {
    /** Punctuation outside ASCII that ends a sentence, a clause or a quotation. Hyphens, apostrophes and middle dots occur in page names. */
    private static final UnicodeSet ENDS_URL = new UnicodeSet(
                    "[[[:Terminal_Punctuation:][:Ps:][:Pe:][:Pi:][:Pf:][:White_Space:]…—―～]-[:ASCII:]-[’]]")
            .freeze();

    private static final Pattern URL_START = Pattern.compile("://|\\bwww\\.");

    /** It is matched from the colon of {@code https://}, or from the dot of {@code www.}. */
    private static final Pattern URL_REST = Pattern.compile("://.*|\\.[\\w-]++\\.[\\w.-]++/.*");

    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\p{Punct})|&#?\\w{1,32};");
    private static final int MAX_LENGTH = 2_000;

    @Override
    public void extend(Parser.Builder builder) {
        builder.customInlineContentParserFactory(new InlineContentParserFactory() {
                    @Override
                    public Set<Character> getTriggerCharacters() {
                        return Set.of(':', '.');
                    }

                    @Override
                    public InlineContentParser create() {
                        return state -> readAsText(state.scanner());
                    }
                })
                .postProcessor(BareUrlExtension::splitAfterUrls);
    }

    /** Reads a URL as plain text, so that its underscores and asterisks are not emphasis. Those at its end may still close some. */
    private static @Nullable ParsedInline readAsText(Scanner scanner) {
        Position start = scanner.position();
        int before = scanner.peekPreviousCodePoint();
        if (scanner.peek() == '.' ? before != 'w' : !Character.isLetter(before) || !scanner.next("://")) {
            return ParsedInline.none();
        }
        scanner.setPosition(start);
        String word = readWord(scanner);
        int end = word.length();
        while (end > 0 && "*_~.,:;!?'\")\\".indexOf(word.charAt(end - 1)) >= 0 && !endsWithEntity(word, end)) {
            end--;
        }
        String url = word.substring(0, end);
        if (!URL_REST.matcher(url).matches()) {
            return ParsedInline.none();
        }
        scanner.setPosition(start);
        url.chars().forEach(unused -> scanner.next());
        return ParsedInline.of(new Text(unescape(url)), scanner.position());
    }

    private static String readWord(Scanner scanner) {
        StringBuilder word = new StringBuilder();
        for (char c = scanner.peek();
                word.length() < MAX_LENGTH && c > ' ' && "<>[]`".indexOf(c) < 0 && !ENDS_URL.contains(c);
                c = scanner.peek()) {
            word.append(c);
            scanner.next();
        }
        return word.toString();
    }

    private static boolean endsWithEntity(String word, int end) {
        return word.charAt(end - 1) == ';' && word.lastIndexOf('&', end) >= 0;
    }

    private static String unescape(String url) {
        return ESCAPE.matcher(url)
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1) != null
                                ? found.group(1)
                                : org.jsoup.parser.Parser.unescapeEntities(found.group(), true)));
    }

    /** The autolink extension looks at one text node at a time, so a link cannot go past the end of its node. */
    private static Node splitAfterUrls(Node document) {
        document.accept(new AbstractVisitor() {
            @Override
            public void visit(Text node) {
                String text = node.getLiteral();
                int from = 0;
                Matcher start = URL_START.matcher(text);
                for (int at = 0; start.find(at); ) {
                    at = endOfUrl(text, start.end());
                    if (at < text.length() && text.charAt(at) > 0x7F) {
                        node.insertBefore(new Text(text.substring(from, at)));
                        from = at;
                    }
                }
                node.setLiteral(text.substring(from));
            }
        });
        return document;
    }

    private static int endOfUrl(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) > ' ' && !ENDS_URL.contains(text.charAt(end))) {
            end++;
        }
        while (end > start && "’–·・.,".indexOf(text.charAt(end - 1)) >= 0) {
            end--;
        }
        return end;
    }
}
