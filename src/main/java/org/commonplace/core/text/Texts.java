package org.commonplace.core.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;

/** Small operations on what people type. */
@ExtensionApi
public final class Texts {
    public static final String UUID_REGEX = "\\p{XDigit}{8}(?:-\\p{XDigit}{4}){3}-\\p{XDigit}{12}";

    private static final Pattern WHOLE_UUID = Pattern.compile(UUID_REGEX);
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");
    private static final Pattern BREAKS = Pattern.compile("[\\r\\n\\u0085\\u2028\\u2029]+");
    private static final Pattern INVISIBLE = Pattern.compile("[\\p{Z}\\p{Cc}\\p{Cf}]*");
    private static final Pattern NOT_A_WORD = Pattern.compile("[^\\p{L}\\p{M}\\p{N}]+");
    private static final Pattern LATIN_ACCENT = Pattern.compile("(?<=[a-z])\\p{M}+|['’\\uFE0F]");

    private Texts() {}

    public static String oneLine(String text) {
        return BREAKS.matcher(text).replaceAll(" ").strip();
    }

    /** Replaces control characters, so that untrusted text cannot add lines to a log or control a terminal. */
    public static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\u2028\\u2029]+", " ");
    }

    /** Whether a reader would see nothing at all, as with a lone no-break space. */
    public static boolean looksEmpty(String text) {
        return INVISIBLE.matcher(text).matches();
    }

    /** Parses only the full form of a UUID. {@code UUID.fromString} would also accept shorter forms. */
    public static Optional<UUID> uuid(String text) {
        return Optional.of(text).filter(WHOLE_UUID.asMatchPredicate()).map(UUID::fromString);
    }

    /** Parses ASCII digits that fit a {@code long}, such as an id or a size. */
    @Internal
    public static Optional<Long> number(String text) {
        return Optional.of(text).filter(NUMBER.asMatchPredicate()).map(Long::valueOf);
    }

    /** Whether every database can keep the text: it has no NUL and no half of a surrogate pair. */
    public static boolean isStorable(String text) {
        return text.codePoints().noneMatch(c -> c == 0 || Character.getType(c) == Character.SURROGATE);
    }

    /** Replaces what {@link #isStorable} rejects. Decoding an HTML character reference can give half of a surrogate pair. */
    @Internal
    public static String storable(String text) {
        return isStorable(text) ? text : text.replaceAll("[\\x00\\p{Cs}]", "\uFFFD");
    }

    /** The start of a text, ended at a word if there is one near, with an ellipsis if anything is left out. */
    public static String excerpt(String text, int length) {
        String start = start(text, length);
        if (start.length() == text.length()) {
            return text;
        }
        int space = start.lastIndexOf(' ');
        return (space > start.length() * 3 / 4 ? start.substring(0, space) : start) + "…";
    }

    /** Returns the readable end of an entry's URL. It is empty for a title with no letter or digit; entries are looked up by id. */
    public static String slug(String title) {
        String decomposed = Normalizer.normalize(title, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String plain = Normalizer.normalize(LATIN_ACCENT.matcher(decomposed).replaceAll(""), Normalizer.Form.NFC);
        return start(NOT_A_WORD.matcher(plain).replaceAll("-"), 60).replaceAll("^-|-$", "");
    }

    private static String start(String text, int length) {
        return text.codePointCount(0, text.length()) <= length
                ? text
                : text.substring(0, text.offsetByCodePoints(0, length));
    }

    /** Replaces the digits of any script with ASCII ones. A Japanese keyboard types full-width digits. */
    public static String asciiDigits(String text) {
        StringBuilder ascii = new StringBuilder(text.length());
        text.codePoints()
                .forEach(each ->
                        ascii.appendCodePoint(Character.isDigit(each) ? '0' + Character.digit(each, 10) : each));
        return ascii.toString();
    }
}
