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
final class LooseJson {
    private static final int DEEPEST = 64;
    private static final int MOST_VALUES = 200_000;

    /** Matches the text after a closing quote, to tell it from an unescaped quote inside a string. */
    private static final Pattern AFTER_STRING = Pattern.compile(
            "\\s*+(?:$|[}\\]]|/[/*]|,\\s*+(?:$|[\"'{}\\[\\],]|/[/*]|-?[\\d.]++\\s*+[,\\]}]|true|false|null|[\\w@]++\\s*+:\\s*+[\"'\\[{\\d])|\"[\\w@]++\"\\s*+:)|\\h*+\\R\\s*+\"");

    private final String text;
    private final Matcher afterString;
    private int at;
    private int values;

    private LooseJson(String text) {
        this.text = text;
        afterString = AFTER_STRING.matcher(text);
    }

    /** Returns the top-level objects and arrays of each script, and ignores any text around them. */
    static List<Object> parse(List<String> scripts) {
        List<Object> found = new ArrayList<>();
        int values = 0;
        for (String script : scripts) {
            LooseJson json = new LooseJson(unwrapped(script.strip()));
            json.values = values;
            while (json.skip()) {
                if ("{[".indexOf(json.text.charAt(json.at)) >= 0) {
                    found.add(json.value(0));
                } else {
                    json.at++;
                }
            }
            values = json.values;
        }
        return found;
    }

    /** Unwraps a script that is in an XML CDATA section, is escaped as HTML, or was encoded again as a JSON string. */
    private static String unwrapped(String script) {
        if (script.startsWith("\"")) {
            return new LooseJson(script).string(false);
        }
        return script.contains("\"")
                ? script.replaceFirst("(?:// ?)?<!\\[CDATA\\[", "")
                : Parser.unescapeEntities(script, false);
    }

    private Object value(int depth) {
        if (depth > DEEPEST || ++values > MOST_VALUES) {
            at = text.length();
            return "";
        }
        return switch (text.charAt(at)) {
            case '{' -> object(depth);
            case '[' -> array(depth);
            case '"', '\'' -> string(false);
            default -> word().replaceFirst("^(?:null|undefined)$", "");
        };
    }

    private Map<String, Object> object(int depth) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (at++; more(); ) {
            String name = "\"'".indexOf(text.charAt(at)) >= 0 ? string(true) : word();
            if (skip() && text.charAt(at) == ':') {
                at++;
                if (skip() && ",}]".indexOf(text.charAt(at)) < 0) {
                    object.merge(Node.key(name), value(depth + 1), (first, later) -> later.equals("") ? first : later);
                }
            }
        }
        return object;
    }

    private List<Object> array(int depth) {
        List<Object> array = new ArrayList<>();
        for (at++; more(); ) {
            array.add(value(depth + 1));
        }
        return array;
    }

    /** Moves to the next member and returns true. If there is none, moves past the closing bracket and returns false. */
    private boolean more() {
        while (skip() && text.charAt(at) == ',') {
            at++;
        }
        boolean closes = at < text.length() && "}]".indexOf(text.charAt(at)) >= 0;
        at += closes ? 1 : 0;
        return !closes && at < text.length();
    }

    private String string(boolean isName) {
        char quote = text.charAt(at++);
        StringBuilder string = new StringBuilder();
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == quote && (isName || afterString.region(at, text.length()).lookingAt())) {
                break;
            }
            string.append(c == '\\' && at < text.length() ? escaped() : c);
        }
        return string.toString();
    }

    private char escaped() {
        char c = text.charAt(at++);
        if (c == 'u'
                && at + 4 <= text.length()
                && text.substring(at, at + 4).chars().allMatch(HexFormat::isHexDigit)) {
            at += 4;
            return (char) HexFormat.fromHexDigits(text, at - 4, at);
        }
        int known = "nrtbf".indexOf(c);
        return known < 0 ? c : "\n\r\t  ".charAt(known);
    }

    /** Always consumes at least one character, so that the parser cannot loop forever. */
    private String word() {
        int start = at++;
        while (at < text.length() && ",:{}[]\"\n".indexOf(text.charAt(at)) < 0) {
            at++;
        }
        return text.substring(start, at).strip();
    }

    /** Skips whitespace and comments. Returns false at the end of the input. */
    private boolean skip() {
        while (at < text.length()) {
            if (text.startsWith("//", at) || text.startsWith("/*", at)) {
                String close = text.charAt(at + 1) == '/' ? "\n" : "*/";
                int end = text.indexOf(close, at + 2);
                at = end < 0 ? text.length() : end + close.length();
            } else if (text.charAt(at) <= ' ' || Character.isSpaceChar(text.charAt(at))) {
                at++;
            } else {
                return true;
            }
        }
        return false;
    }
}
