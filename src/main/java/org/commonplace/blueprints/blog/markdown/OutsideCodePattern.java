package org.commonplace.blueprints.blog.markdown;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A regular expression whose matches are replaced everywhere except in fenced code blocks and code spans. */
final class OutsideCodePattern {
    private static final String CODE =
            "(?<code>(?m:^[ \\t>]*(?<fence>`{3,}|~{3,})(?s:.*?)(?:^[ \\t>]*\\k<fence>[`~]*[ \\t]*$|\\z))|(?<ticks>`++)[^\\n]*?\\k<ticks>(?!`))";

    private final Pattern pattern;

    OutsideCodePattern(String regex) {
        pattern = Pattern.compile(CODE + "|" + regex);
    }

    String replace(String text, Function<Matcher, String> replacement) {
        return replace(text, replacement, code -> code);
    }

    String replace(String text, Function<Matcher, String> replacement, UnaryOperator<String> inCode) {
        Matcher match = pattern.matcher(text);
        return match.replaceAll(unused -> Matcher.quoteReplacement(
                match.group("code") == null ? replacement.apply(match) : inCode.apply(match.group())));
    }
}
