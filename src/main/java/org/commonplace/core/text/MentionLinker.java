package org.commonplace.core.text;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Finds {@code @names} outside code and links, and links the names of members to their profiles. */
final class MentionLinker {
    static final String CLASS = "mention";

    private static final int MAX_MENTIONS = 50;

    /** Does not match in an email address or in {@code @name@host}. It needs no space before it, because Chinese text has none. */
    private static final Pattern MENTION =
            Pattern.compile("(?<![\\w\\p{IsLatin}@/=])@((?>\\w(?:[\\w.-]{0,38}\\w)?))(?![\\w\\p{IsLatin}@])");

    private MentionLinker() {}

    /** {@code members} takes user names in lower case and returns those that exist. */
    static void link(Element body, UnaryOperator<Set<String>> members) {
        LinkableText text = new LinkableText(body, "@");
        Set<String> named = text.matches(MENTION)
                .map(MentionLinker::name)
                .distinct()
                .limit(MAX_MENTIONS)
                .collect(toSet());
        Set<String> known = named.isEmpty() ? named : members.apply(named);
        text.link(
                MENTION,
                mention -> Optional.of(name(mention))
                        .filter(known::contains)
                        .map(name -> new Element("a")
                                .attr("href", StoredHtml.SITE_PREFIX + "users/" + name)
                                .addClass(CLASS)));
    }

    private static String name(MatchResult mention) {
        return mention.group(1).toLowerCase(Locale.ROOT);
    }
}
