package org.commonplace.core.i18n;

import com.ibm.icu.text.MessagePattern;
import java.util.Locale;

/** A language that writes each catalogued text in full-width letters, so that any text that was not translated stands out. */
public final class PseudoLocale {
    public static final Locale LOCALE = Locale.forLanguageTag("en-XA");

    private PseudoLocale() {}

    static String translate(String pattern) {
        char[] text = pattern.toCharArray();
        MessagePattern parsed = new MessagePattern(pattern);
        boolean inTag = false;
        for (int i = 0; i + 1 < parsed.countParts(); i++) {
            // Literal text follows these parts. The others are followed by ICU's own syntax.
            boolean inText = switch (parsed.getPartType(i)) {
                case MSG_START, ARG_LIMIT, SKIP_SYNTAX, INSERT_CHAR, REPLACE_NUMBER -> true;
                default -> false;
            };
            for (int at = parsed.getPart(i).getLimit(); inText && at < parsed.getPatternIndex(i + 1); at++) {
                char letter = text[at];
                inTag = letter == '<' || (inTag && letter != '>');
                text[at] = !inTag && letter < 128 && Character.isLetter(letter) ? (char) (letter - 'A' + 'Ａ') : letter;
            }
        }
        return new String(text);
    }
}
