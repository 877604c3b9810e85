package org.commonplace.blueprints.blog.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Repairs what WordPress and its plugins write but XML forbids: control characters, and an {@code &} or a {@code <} that starts nothing. */
final class XmlRepairReader extends Reader {
    private static final int BLOCK_CHARACTERS = 64 * 1024;
    private static final int LOOKAHEAD = 40;
    private static final Pattern MARKUP =
            Pattern.compile("&(?:[A-Za-z]\\w{0,30}|#(?<decimal>\\d{1,7})|#x(?<hex>\\p{XDigit}{1,6}));|<[\\p{L}_/?!]");

    private final Reader in;
    private final char[] block = new char[BLOCK_CHARACTERS];
    private final StringBuilder repaired = new StringBuilder();
    private String unread = "";
    private int position;
    private boolean isAtEnd;
    /** What ends the CDATA section or the comment that the reader is in. It is empty outside of those. */
    private String closer = "";

    XmlRepairReader(Reader in) {
        this.in = in;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        while (position == repaired.length()) {
            if (isAtEnd) {
                return -1;
            }
            fill();
        }
        int count = Math.min(length, repaired.length() - position);
        repaired.getChars(position, position + count, buffer, offset);
        position += count;
        return count;
    }

    private void fill() throws IOException {
        int read = in.read(block);
        isAtEnd = read < 0;
        for (int i = 0; i < read; i++) {
            if ((block[i] < ' ' && "\t\n\r".indexOf(block[i]) < 0) || block[i] >= 0xFFFE) {
                block[i] = ' ';
            }
        }
        String text = unread + new String(block, 0, Math.max(0, read));
        int end = isAtEnd ? text.length() : text.length() - LOOKAHEAD;
        repaired.setLength(0);
        position = 0;
        int at = 0;
        while (at < end) {
            at = closer.isEmpty() ? repair(text, at) : copySection(text, at, end);
        }
        unread = text.substring(at);
    }

    private int copySection(String text, int from, int end) {
        int close = text.indexOf(closer, from);
        int next = close < 0 ? end : close + closer.length();
        closer = close < 0 ? closer : "";
        repaired.append(text, from, next);
        return next;
    }

    private int repair(String text, int at) {
        char c = text.charAt(at);
        if (c != '&' && c != '<') {
            repaired.append(c);
            return at + 1;
        }
        Matcher markup = MARKUP.matcher(text).region(at, text.length());
        if (!markup.lookingAt()) {
            repaired.append(c == '&' ? "&amp;" : "&lt;");
            return at + 1;
        }
        closer = text.startsWith("<![CDATA[", at) ? "]]>" : text.startsWith("<!--", at) ? "-->" : "";
        repaired.append(isForbiddenReference(markup) ? " " : markup.group());
        return markup.end();
    }

    private static boolean isForbiddenReference(Matcher markup) {
        int code = markup.group("hex") != null
                ? Integer.parseInt(markup.group("hex"), 16)
                : Integer.parseInt(requireNonNullElse(markup.group("decimal"), "32"));
        return code < ' '
                ? "\t\n\r".indexOf(code) < 0
                : (code >= 0xD800 && code <= 0xDFFF)
                        || code == 0xFFFE
                        || code == 0xFFFF
                        || code > Character.MAX_CODE_POINT;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
