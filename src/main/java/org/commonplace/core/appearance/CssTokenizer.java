package org.commonplace.core.appearance;

import java.util.HexFormat;
import java.util.Locale;

/** Splits CSS into the tokens that can name an address, and decodes their escapes as CSS Syntax Level 3 does. */
final class CssTokenizer {
    private static final int END = -1;
    private static final int MAX_ESCAPE_DIGITS = 6;

    enum Type {
        AT_KEYWORD,
        /** An opening bracket, whose value is the name before it, if there is one. */
        FUNCTION,
        CLOSING_BRACKET,
        STRING,
        /** The address in a {@code url()} without quotes. */
        URL,
        OTHER
    }

    /** Names are in lower case, and lines are numbered from 1. */
    record Token(Type type, String value, int line) {}

    private final String css;
    private int position;
    private int line = 1;

    CssTokenizer(String css) {
        this.css = css.replace("\r\n", "\n").replace('\r', '\n').replace('\f', '\n');
    }

    boolean hasNext() {
        return peek(0) != END;
    }

    Token next() {
        int start = line;
        if (css.startsWith("/*", position)) {
            int close = css.indexOf("*/", position + 2);
            skipTo(close < 0 ? css.length() : close + 2);
            return new Token(Type.OTHER, "", start);
        }
        if (css.startsWith("<!--", position)) {
            // Its hyphens are not the start of the name that follows.
            skipTo(position + "<!--".length());
            return new Token(Type.OTHER, "", start);
        }
        if (isInName()) {
            return nameOrFunction();
        }
        char first = take();
        return switch (first) {
            case '"', '\'' -> new Token(Type.STRING, readString(first), start);
            case '@' -> new Token(Type.AT_KEYWORD, readName(), start);
            case '#' -> new Token(Type.OTHER, readName(), start);
            case '(' -> new Token(Type.FUNCTION, "", start);
            case ')' -> new Token(Type.CLOSING_BRACKET, "", start);
            default -> new Token(Type.OTHER, "", start);
        };
    }

    private Token nameOrFunction() {
        int start = line;
        String name = readName();
        if (peek(0) != '(') {
            return new Token(Type.OTHER, name, start);
        }
        take();
        while (isSpace(peek(0))) {
            take();
        }
        return name.equals("url") && peek(0) != '"' && peek(0) != '\''
                ? new Token(Type.URL, readUrl(), start)
                : new Token(Type.FUNCTION, name, start);
    }

    private String readName() {
        StringBuilder name = new StringBuilder();
        while (isInName()) {
            readCharacter(name);
        }
        return name.toString().toLowerCase(Locale.ROOT);
    }

    /** A line break also ends a string, unless it is escaped. */
    private String readString(char quote) {
        StringBuilder text = new StringBuilder();
        while (hasNext() && peek(0) != quote && peek(0) != '\n') {
            readCharacter(text);
        }
        skipTo(position + 1);
        return text.toString();
    }

    private String readUrl() {
        StringBuilder url = new StringBuilder();
        while (hasNext() && peek(0) != ')') {
            readCharacter(url);
        }
        skipTo(position + 1);
        return url.toString();
    }

    private void readCharacter(StringBuilder text) {
        char first = take();
        if (first != '\\' || !hasNext()) {
            text.append(first);
        } else if (HexFormat.isHexDigit(peek(0))) {
            text.appendCodePoint(readCodePoint());
        } else if (peek(0) == '\n') {
            take();
        } else {
            text.append(take());
        }
    }

    private int readCodePoint() {
        int code = 0;
        for (int digits = 0; digits < MAX_ESCAPE_DIGITS && HexFormat.isHexDigit(peek(0)); digits++) {
            code = code * 16 + HexFormat.fromHexDigit(take());
        }
        if (isSpace(peek(0))) {
            take();
        }
        return code > 0 && Character.isValidCodePoint(code) ? code : 0xFFFD;
    }

    private boolean isInName() {
        int next = peek(0);
        return next >= 0x80
                || next == '-'
                || next == '_'
                || (next != END && Character.isLetterOrDigit(next))
                || (next == '\\' && peek(1) != '\n');
    }

    private static boolean isSpace(int character) {
        return character == ' ' || character == '\t' || character == '\n';
    }

    private int peek(int ahead) {
        return position + ahead < css.length() ? css.charAt(position + ahead) : END;
    }

    private char take() {
        char taken = css.charAt(position++);
        line += taken == '\n' ? 1 : 0;
        return taken;
    }

    private void skipTo(int end) {
        while (position < end && hasNext()) {
            take();
        }
    }
}
