package org.commonplace.blueprints.blog.wordpress;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;
import org.jsoup.Jsoup;

/** An element of an export with all that is in it: a post, an author, a comment, or one of their fields. */
record Item(String name, Map<String, String> attributes, String text, List<Item> children) {
    Stream<Item> all(String child) {
        return children.stream().filter(each -> each.name.equals(child));
    }

    /** Empty if there is no such child. */
    String get(String child) {
        return all(child).findFirst().map(Item::text).orElse("").strip();
    }

    /** For titles and names, which WordPress keeps as HTML. A tag that does not format, as in {@code List<T>}, is text. */
    String plain(String child) {
        return Jsoup.parseBodyFragment(get(child)
                        .replaceAll(
                                "(?i)<(?!/?(a|b|i|u|s|p|br|em|strong|span|sup|sub|del|code|small|cite|abbr|font|img)\\b)",
                                "&lt;"))
                .text();
    }

    String meta(String key) {
        return all("wp:postmeta")
                .filter(meta -> meta.get("wp:meta_key").equals(key))
                .findFirst()
                .map(meta -> meta.get("wp:meta_value"))
                .orElse("");
    }

    /** In UTC or, where that is all zeros as on a draft, the blog's own time taken for UTC. */
    Optional<Instant> time(String field) {
        return Stream.of(field + "_gmt", field)
                .map(this::get)
                .flatMap(text -> parse(text).stream())
                .findFirst();
    }

    /** What a report calls it. */
    String label() {
        return "%s %s “%s”"
                .formatted(get("wp:post_type"), get("wp:post_id"), Texts.excerpt(plain("title"), 50))
                .replace(" “”", "");
    }

    private static Optional<Instant> parse(String text) {
        try {
            return Optional.of(LocalDateTime.parse(text.replace(' ', 'T')))
                    .filter(time -> time.getYear() > 1600)
                    .map(time -> time.toInstant(ZoneOffset.UTC));
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }
}
