package org.commonplace.core.account;

import com.ibm.icu.text.Transliterator;
import java.util.Locale;
import java.util.Optional;
import org.commonplace.core.text.Texts;

/** Derives a user name from a person's name in any script. */
public final class UsernameSuggester {
    private static final int MAX_LENGTH = 30;

    private UsernameSuggester() {}

    /** Returns empty for a name that has no letter or digit. The result is short enough for a number to be appended. */
    public static Optional<String> fromName(String name) {
        if (name.isEmpty()) {
            return Optional.empty();
        }
        String text = Texts.excerpt(name, 200);
        // The rules for all scripts take time and memory to load, so they are loaded only for a name that needs them.
        String rules = text.matches("[\\p{IsLatin}\\P{L}]*") ? "Latin-ASCII" : "Any-Latin; Latin-ASCII";
        String words = Transliterator.getInstance(rules)
                .transliterate(text)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s._-]+", "_")
                .replaceAll("\\W", "")
                .replaceAll("_+", "_")
                .replaceFirst("^_", "");
        return Optional.of(
                        words.substring(0, Math.min(words.length(), MAX_LENGTH)).replaceFirst("_$", ""))
                .filter(found -> !found.isEmpty());
    }
}
