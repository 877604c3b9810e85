package org.commonplace.core.text;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;

/** Finds {@code @names} in running text, and links those of members to their profiles. */
final class Mentions {
    static final String CLASS = "mention";

    private static final int MOST = 50;

    /** Not inside an e-mail address, nor the first half of a name on another site. Chinese has no space before it. */
    private static final Pattern MENTION =
            Pattern.compile("(?<![\\w\\p{IsLatin}@/=])@((?>\\w(?:[\\w.-]{0,38}\\w)?))(?![\\w\\p{IsLatin}@])");

    private Mentions() {}

    /** The function picks, from names in lower case, those that members have. */
    static void link(Element body, UnaryOperator<Set<String>> members) {
        RunningText text = new RunningText(body, "@");
        Set<String> named =
                text.matches(MENTION).map(Mentions::name).distinct().limit(MOST).collect(toSet());
        Set<String> known = named.isEmpty() ? named : members.apply(named);
        text.link(
                MENTION,
                mention -> Optional.of(name(mention))
                        .filter(known::contains)
                        .map(name -> new Element("a")
                                .attr("href", Html.SITE + "users/" + name)
                                .addClass(CLASS)));
    }

    private static String name(MatchResult mention) {
        return mention.group(1).toLowerCase(Locale.ROOT);
    }
}
