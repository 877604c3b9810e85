package org.commonplace.core.text;

import static java.util.stream.Collectors.joining;

import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;

/** Turns plain text into Markdown that shows the same characters. */
@ExtensionApi
public final class MarkdownEscaper {
    private static final Pattern SPECIAL =
            Pattern.compile("[\\\\`*\\[\\]<~|]|&(?=#?\\w+;)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

    private MarkdownEscaper() {}

    /** Keeps the line breaks as they are, which suits a note or a comment. */
    public static String escape(String text) {
        return text.lines()
                .map(line -> escapeLineStart(escapeInline(line.strip())))
                .collect(joining("\n"));
    }

    public static String escapeInline(String text) {
        return SPECIAL.matcher(text).replaceAll("\\\\$0");
    }

    /** Keeps a line from starting a heading, a quote or a list. */
    public static String escapeLineStart(String line) {
        return line.replaceFirst("^[#>+=:-]", "\\\\$0").replaceFirst("^(\\d+)([.)])(?= |$)", "$1\\\\$2");
    }
}
