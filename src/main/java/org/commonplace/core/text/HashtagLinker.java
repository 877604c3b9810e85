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
    private static final Pattern HASHTAG = Pattern.compile(
            "(?<![\\p{L}\\p{M}\\p{N}_#&/=])#(?=[\\p{N}_]{0,63}\\p{L})(" + LETTER + "[\\p{L}\\p{M}\\p{N}_-]*(?<!-))");

    private HashtagLinker() {}

    static void link(Element body) {
        Set<String> tags = new HashSet<>();
        new LinkableText(body, "#").link(HASHTAG, hashtag -> {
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
