package org.commonplace.core.i18n;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.settings.SetupException;

/** Reads a gettext PO or POT file. Plurals are written in ICU's syntax, so {@code msgid_plural} is not supported. */
final class PoParser {
    private static final Pattern LINE = Pattern.compile("(?:(msgctxt|msgid|msgstr)\\s+)?\"(.*)\"", Pattern.DOTALL);

    private PoParser() {}

    /** Returns the translation of each key. It is empty if the entry is untranslated or marked as fuzzy. */
    static Map<String, String> parse(String text, String file) {
        Map<String, String> translations = new HashMap<>();
        Map<String, String> entry = new HashMap<>();
        String field = "";
        List<String> lines =
                text.replace("\uFEFF", "").lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            if (entry.containsKey("msgstr") && !line.startsWith("\"")) {
                finish(entry, translations);
                field = "";
            }
            Matcher parts = LINE.matcher(line);
            if (parts.matches() && (parts.group(1) != null || !field.isEmpty())) {
                field = requireNonNullElse(parts.group(1), field);
                entry.merge(field, unescape(parts.group(2)), String::concat);
            } else if (line.startsWith("#,") && line.contains("fuzzy")) {
                entry.put("fuzzy", "");
            } else if (line.startsWith("#~")) {
                entry.clear(); // The flags above an obsolete entry are not the next entry's.
            } else if (!line.isEmpty() && !line.startsWith("#")) {
                throw new SetupException(
                        "Line %d of %s is not a msgctxt, msgid or msgstr in double quotes.".formatted(i + 1, file));
            }
        }
        finish(entry, translations);
        return translations;
    }

    private static void finish(Map<String, String> entry, Map<String, String> translations) {
        String id = entry.getOrDefault("msgid", "");
        if (!id.isEmpty()) {
            translations.put(
                    entry.containsKey("msgctxt") ? entry.get("msgctxt") + "|" + id : id,
                    entry.containsKey("fuzzy") ? "" : entry.getOrDefault("msgstr", ""));
        }
        entry.clear();
    }

    private static String unescape(String quoted) {
        return Pattern.compile("\\\\(.)").matcher(quoted).replaceAll(escape -> switch (escape.group(1)) {
            case "n" -> "\n";
            case "r" -> "\r";
            case "t" -> "\t";
            default -> Matcher.quoteReplacement(escape.group(1));
        });
    }
}
