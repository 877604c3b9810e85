package org.commonplace.blueprints.recipes.schema;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jsoup.parser.Parser;

/**
 * Parses the malformed JSON that real sites publish: raw line breaks, stray quotes and backslashes, comments, extra or missing
 * commas, several values in a row, or a truncated end. It never fails. Scalars become strings, and null becomes an empty string.
 */
final class LenientJsonParser {
    private static final int MAX_DEPTH = 64;
    private static final int MAX_VALUES = 200_000;

    /** Matches the text after a closing quote, to tell it from an unescaped quote inside a string. */
    private static final Pattern AFTER_STRING = Pattern.compile(
            "\\s*+(?:$|[}\\]]|/[/*]|,\\s*+(?:$|[\"'{}\\[\\],]|/[/*]|-?[\\d.]++\\s*+[,\\]}]|true|false|null|[\\w@]++\\s*+:\\s*+[\"'\\[{\\d])|\"[\\w@]++\"\\s*+:)|\\h*+\\R\\s*+\"");

    private final String text;
    private final Matcher afterString;
    private int position;
    private int valueCount;

    private LenientJsonParser(String text) {
        this.text = text;
        afterString = AFTER_STRING.matcher(text);
    }

    /** Returns the top-level objects and arrays of each script, and ignores any text around them. */
    static List<Object> parse(List<String> scripts) {
        List<Object> found = new ArrayList<>();
        int values = 0;
        for (String script : scripts) {
            LenientJsonParser json = new LenientJsonParser(unwrapped(script.strip()));
            json.valueCount = values;
            while (json.skipWhitespace()) {
                if ("{[".indexOf(json.text.charAt(json.position)) >= 0) {
                    found.add(json.value(0));
                } else {
                    json.position++;
                }
            }
            values = json.valueCount;
        }
        return found;
    }

    /** Unwraps a script that is in an XML CDATA section, is escaped as HTML, or was encoded again as a JSON string. */
    private static String unwrapped(String script) {
        if (script.startsWith("\"")) {
            return new LenientJsonParser(script).string(false);
        }
        return script.contains("\"")
                ? script.replaceFirst("(?:// ?)?<!\\[CDATA\\[", "")
                : Parser.unescapeEntities(script, false);
    }

    private Object value(int depth) {
        if (depth > MAX_DEPTH || ++valueCount > MAX_VALUES) {
            position = text.length();
            return "";
        }
        return switch (text.charAt(position)) {
            case '{' -> object(depth);
            case '[' -> array(depth);
            case '"', '\'' -> string(false);
            default -> bareToken().replaceFirst("^(?:null|undefined)$", "");
        };
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (position++; nextMember(); ) {
            String name = "\"'".indexOf(text.charAt(position)) >= 0 ? string(true) : bareToken();
            if (skipWhitespace() && text.charAt(position) == ':') {
                position++;
                if (skipWhitespace() && ",}]".indexOf(text.charAt(position)) < 0) {
                    object.merge(
                            SchemaNode.normaliseName(name),
                            value(depth + 1),
                            (first, later) -> later.equals("") ? first : later);
                }
            }
        }
        return object;
    }

    private List<Object> array(int depth) {
        List<Object> array = new ArrayList<>();
        for (position++; nextMember(); ) {
            array.add(value(depth + 1));
        }
        return array;
    }

    /** Moves to the next member and returns true. If there is none, moves past the closing bracket and returns false. */
    private boolean nextMember() {
        while (skipWhitespace() && text.charAt(position) == ',') {
            position++;
        }
        boolean closes = position < text.length() && "}]".indexOf(text.charAt(position)) >= 0;
        position += closes ? 1 : 0;
        return !closes && position < text.length();
    }

    private String string(boolean isName) {
        char quote = text.charAt(position++);
        StringBuilder string = new StringBuilder();
        while (position < text.length()) {
            char c = text.charAt(position++);
            if (c == quote
                    && (isName || afterString.region(position, text.length()).lookingAt())) {
                break;
            }
            string.append(c == '\\' && position < text.length() ? escaped() : c);
        }
        return string.toString();
    }

    private char escaped() {
        char c = text.charAt(position++);
        if (c == 'u'
                && position + 4 <= text.length()
                && text.substring(position, position + 4).chars().allMatch(HexFormat::isHexDigit)) {
            position += 4;
            return (char) HexFormat.fromHexDigits(text, position - 4, position);
        }
        int known = "nrtbf".indexOf(c);
        return known < 0 ? c : "\n\r\t  ".charAt(known);
    }

    /** Always consumes at least one character, so that the parser cannot loop forever. */
    private String bareToken() {
        int start = position++;
        while (position < text.length() && ",:{}[]\"\n".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position).strip();
    }

    /** Skips whitespace and comments. Returns false at the end of the input. */
    private boolean skipWhitespace() {
        while (position < text.length()) {
            if (text.startsWith("//", position) || text.startsWith("/*", position)) {
                String close = text.charAt(position + 1) == '/' ? "\n" : "*/";
                int end = text.indexOf(close, position + 2);
                position = end < 0 ? text.length() : end + close.length();
            } else if (text.charAt(position) <= ' ' || Character.isSpaceChar(text.charAt(position))) {
                position++;
            } else {
                return true;
            }
        }
        return false;
    }
}
