package org.commonplace.core.text;

import com.ibm.icu.text.UnicodeSet;
import java.util.regex.Pattern;

/**
 * Lets emphasis start or end at punctuation in Chinese, Japanese and Korean. CommonMark needs a space on the other side of such a
 * delimiter, which those scripts do not write. So a placeholder that is no punctuation stands in between while the text is parsed.
 */
final class CjkEmphasis {
    /** Unicode reserves this code point for a program's internal use. */
    private static final String PLACEHOLDER = "\uFDD0";

    private static final String PLACEHOLDER_IN_URL = "%EF%B7%90";
    private static final Pattern DELIMITER = Pattern.compile("\\*++|~~++");
    private static final UnicodeSet PUNCTUATION = new UnicodeSet("[[:P:][:S:]-[\\\\*~_]]").freeze();
    private static final UnicodeSet CJK =
            new UnicodeSet("[[:scx=Han:][:scx=Hiragana:][:scx=Katakana:][:scx=Hangul:][\\uFF00-\\uFFEF]]").freeze();

    private CjkEmphasis() {}

    static String addPlaceholders(String source) {
        return DELIMITER.matcher(source).replaceAll(run -> {
            if (run.start() == 0 || run.end() == source.length() || run.group().startsWith("~~~")) {
                return run.group();
            }
            int before = source.codePointBefore(run.start());
            int after = source.codePointAt(run.end());
            if (needsPlaceholder(before, after)) {
                return PLACEHOLDER + run.group();
            }
            return needsPlaceholder(after, before) ? run.group() + PLACEHOLDER : run.group();
        });
    }

    static String removePlaceholders(String html) {
        return html.replace(PLACEHOLDER, "").replace(PLACEHOLDER_IN_URL, "");
    }

    private static boolean needsPlaceholder(int side, int otherSide) {
        return PUNCTUATION.contains(side)
                && Character.isLetterOrDigit(otherSide)
                && (CJK.contains(side) || CJK.contains(otherSide));
    }
}
