package org.commonplace.blueprints.blog.wordpress;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;
import org.jsoup.Jsoup;

/** An XML element of a WordPress export (WXR), with its children: a post, an author, a comment, or one of their fields. */
record WxrItem(String name, Map<String, String> attributes, String text, List<WxrItem> children) {
    Stream<WxrItem> all(String child) {
        return children.stream().filter(each -> each.name.equals(child));
    }

    /** Returns the text of the first child with this name, or an empty string if there is none. */
    String get(String child) {
        return all(child).findFirst().map(WxrItem::text).orElse("").strip();
    }

    /** Converts a title or name, which WordPress stores as HTML, to text. A non-formatting tag, as in {@code List<T>}, is kept as text. */
    String plainText(String child) {
        return Texts.storable(Jsoup.parseBodyFragment(get(child)
                        .replaceAll(
                                "(?i)<(?!/?(a|b|i|u|s|p|br|em|strong|span|sup|sub|del|code|small|cite|abbr|font|img)\\b)",
                                "&lt;"))
                .text());
    }

    String meta(String key) {
        return all("wp:postmeta")
                .filter(meta -> meta.get("wp:meta_key").equals(key))
                .findFirst()
                .map(meta -> meta.get("wp:meta_value"))
                .orElse("");
    }

    /** Returns the field's UTC time. If that is all zeros, as on a draft, the blog's local time is read as UTC. */
    Optional<Instant> time(String field) {
        return Stream.of(field + "_gmt", field)
                .map(this::get)
                .flatMap(text -> parse(text).stream())
                .findFirst();
    }

    /** Returns the time in the format of RSS, which is the only one that a page from Squarespace has. */
    Optional<Instant> feedTime() {
        try {
            return Optional.of(OffsetDateTime.parse(
                            get("pubDate").replaceFirst("^\\w+, *", ""), DateTimeFormatter.RFC_1123_DATE_TIME))
                    .filter(time -> time.getYear() > 1600)
                    .map(OffsetDateTime::toInstant);
        } catch (DateTimeException notATime) {
            return Optional.empty();
        }
    }

    /** Returns the name of this item in the import report. */
    String label() {
        return "%s %s “%s”"
                .formatted(get("wp:post_type"), get("wp:post_id"), Texts.excerpt(plainText("title"), 50))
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
