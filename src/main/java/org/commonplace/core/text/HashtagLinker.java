package org.commonplace.core.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLEncoder;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Finds {@code #words} outside code and links, and links them to their tag pages. */
final class HashtagLinker {
    private static final String LETTER = "[\\p{L}\\p{M}\\p{N}_]";

    private static final String AFTER_SPACE = "(?<![\\p{L}\\p{M}\\p{N}_#＃&/=])[#＃](?=[\\p{N}_]{0,63}\\p{L})";

    /** Scripts without spaces need none before a hashtag. There a sign may also start a number, or close the hashtag before it. */
    private static final String IN_UNSPACED_TEXT =
            "(?=[#＃]\\p{L})(?<=[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}ー])(?<![#＃][\\p{L}\\p{M}\\p{N}]{1,32})[#＃]";

    /** What may stand between two letters: a hyphen, the joiners of several scripts, the dot of {@code node.js}, or a Ukrainian apostrophe. */
    private static final String JOINER = "(?:[" + TagNames.JOINERS
            + "-]{1,3}|(?<=[A-Za-z0-9])\\.(?=[a-z0-9]|[A-Z]{2})|(?<=\\p{IsCyrillic})['’](?=\\p{IsCyrillic}))";

    /** The ends of {@code c++}, {@code c++20} and {@code c#}. */
    private static final String ENDING = "(?:(?:(?<=[A-Za-z])\\+{1,2}\\d*|(?<=[#＃][A-Za-z])#)(?![A-Za-z0-9+#]))?";

    private static final Pattern HASHTAG = Pattern.compile("(?:" + AFTER_SPACE + "|" + IN_UNSPACED_TEXT + ")(" + LETTER
            + "++(?:" + JOINER + LETTER + "++){0,64}" + ENDING + ")");

    private HashtagLinker() {}

    static void link(Element body) {
        Set<String> tags = new HashSet<>();
        new LinkableText(body, "#＃").link(HASHTAG, hashtag -> {
            String tag = TagNames.normalise(hashtag.group(1));
            if (!TagNames.isValid(tag) || (tags.size() >= TagNames.MAX_TAGS && !tags.contains(tag))) {
                return Optional.empty();
            }
            tags.add(tag);
            return Optional.of(new Element("a")
                    .attr("href", StoredHtml.SITE_PREFIX + "tags/" + URLEncoder.encode(tag, UTF_8))
                    .attr("rel", "tag"));
        });
    }
}
