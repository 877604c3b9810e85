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

    /** What follows {@code www} in an address that has a path. */
    private static final Pattern HOST_AND_SLASH = Pattern.compile("\\.[\\w-]++\\.[\\w.-]++/");

    private static final int MAX_HOST_LENGTH = 80;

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

    /** Reads a URL as plain text, so that its underscores are not emphasis. Those at its end may still close some. */
    private static @Nullable ParsedInline readAsText(Scanner scanner) {
        Position start = scanner.position();
        if (!isInUrl(scanner)) {
            return ParsedInline.none();
        }
        scanner.setPosition(start);
        String word = readWord(scanner, MAX_LENGTH);
        int entityEnd = word.contains("&") ? word.indexOf(';', word.lastIndexOf('&')) + 1 : 0;
        int end = word.length();
        while (end > entityEnd && "*_~.,:;!?'\")\\".indexOf(word.charAt(end - 1)) >= 0) {
            end--;
        }
        String url = word.substring(0, end);
        scanner.setPosition(start);
        url.chars().forEach(unused -> scanner.next());
        return ParsedInline.of(new Text(unescape(url)), scanner.position());
    }

    /** The scanner is at the colon of {@code https://}, or at the dot of {@code www.}. */
    private static boolean isInUrl(Scanner scanner) {
        int before = scanner.peekPreviousCodePoint();
        return scanner.peek() == ':'
                ? Character.isLetter(before) && scanner.next("://")
                : before == 'w'
                        && HOST_AND_SLASH
                                .matcher(readWord(scanner, MAX_HOST_LENGTH))
                                .lookingAt();
    }

    /** Stops before a delimiter that closes bold or struck text, which the next word follows without a space in some scripts. */
    private static String readWord(Scanner scanner, int maxLength) {
        StringBuilder word = new StringBuilder();
        for (char c = scanner.peek();
                word.length() < maxLength && c > ' ' && "<>[]`".indexOf(c) < 0 && !ENDS_URL.contains(c);
                c = scanner.peek()) {
            scanner.next();
            if (closesEmphasis(c, scanner.peek())) {
                break;
            }
            word.append(c);
        }
        return word.toString();
    }

    private static boolean closesEmphasis(char c, char next) {
        return (c == '*' && (next == '*' || next > 0x7F)) || (c == '~' && next == '~');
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
