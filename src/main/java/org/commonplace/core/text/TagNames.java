package org.commonplace.core.text;

import static org.commonplace.core.i18n.Message.msg;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Problems;

/** Normalises and validates tags. The normal form is lower case, with hyphens for spaces and no leading {@code #}. */
@ExtensionApi
public final class TagNames {
    public static final int MAX_TAGS = 50;
    /** What keyboards put inside a word: zero-width joiners, the Catalan and Japanese middle dots, Hebrew's marks and the Tibetan tsheg. */
    static final String JOINERS = "\\u200C\\u200D\\u00B7\\u30FB\\uFF65\\u05BE\\u05F3\\u05F4\\u0F0B";

    private static final int MAX_LENGTH = 64;

    private static final Pattern TAG =
            Pattern.compile("(?=.*[\\p{L}\\p{N}\\p{So}])[\\p{L}\\p{M}\\p{N}\\p{So}\\p{Sk}" + JOINERS + "_+#.&'’-]+");

    private TagNames() {}

    public static String normalise(String tag) {
        if (tag.length() > MAX_LENGTH * 8) {
            return tag; // This is too long to be a tag, and normalising takes quadratic time.
        }
        String lower = Normalizer.normalize(tag, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
        return lower.replaceFirst("^[#\\s]+", "").strip().replaceAll("\\s+", "-");
    }

    /** Converts a name from another site to a tag, replacing punctuation that a tag cannot contain. */
    public static String fromImportedName(String name) {
        String tag = normalise(name);
        return isValid(tag)
                ? tag
                : tag.replaceAll("[^\\p{L}\\p{M}\\p{N}\\p{So}]+", "-").replaceAll("^-|-$", "");
    }

    /** Splits the text of a form field into tags. */
    public static List<String> split(String text) {
        return List.of(text.split("[,，、،]|[\\s\\u3000](?=[#＃])"));
    }

    /** Normalises the tags that an author listed, removes duplicates, and reports a problem if any is invalid. */
    public static List<String> validate(List<String> listed, Problems problems) {
        List<String> tags = listed.stream()
                .limit(MAX_TAGS * 100L)
                .map(TagNames::normalise)
                .filter(tag -> !tag.isEmpty())
                .distinct()
                .toList();
        problems.check(
                tags.size() <= MAX_TAGS && listed.size() <= MAX_TAGS * 100,
                "tags",
                msg("An entry cannot have more than {limit} tags", MAX_TAGS));
        tags.stream()
                .filter(tag -> !isValid(tag))
                .findFirst()
                .ifPresent(tag -> problems.add(
                        "tags",
                        msg(
                                "The tag ''{tag}'' must have at most {limit} characters, a letter or digit, and no punctuation but _ - + # . & ''",
                                Texts.excerpt(tag, MAX_LENGTH),
                                MAX_LENGTH)));
        return tags;
    }

    public static boolean isValid(String tag) {
        return tag.codePointCount(0, tag.length()) <= MAX_LENGTH
                && TAG.matcher(tag).matches();
    }
}
