package org.commonplace.core.i18n;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Parses an {@code Accept-Language} header, or one language tag. */
final class LanguageRanges {
    private static final int MAX_LENGTH = 500;

    private LanguageRanges() {}

    /** Returns the ranges with the most wanted first. A malformed header has none. */
    static List<Locale.LanguageRange> parse(@Nullable String header) {
        try {
            return header == null || header.length() > MAX_LENGTH ? List.of() : Locale.LanguageRange.parse(header);
        } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
            return List.of();
        }
    }
}
