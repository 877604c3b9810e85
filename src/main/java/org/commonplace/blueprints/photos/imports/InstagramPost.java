package org.commonplace.blueprints.photos.imports;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.archive.JsonNode;
import org.commonplace.core.text.CharsetDetector;
import org.commonplace.core.text.Markdown;
import org.commonplace.core.text.Texts;

/** A post or a reel of an Instagram export. {@code uris} are the paths of its files. */
record InstagramPost(String caption, Optional<Instant> time, List<String> uris) {
    /** A carousel has its caption and time on the post, and a single picture has them on that picture. */
    static InstagramPost of(JsonNode row) {
        List<JsonNode> media = row.get("media").isEmpty() ? List.of(row) : row.items("media");
        String caption = Stream.concat(Stream.of(row), media.stream())
                .map(node -> repairText(node.text("title")))
                .filter(text -> !text.isEmpty())
                .distinct()
                .collect(joining("\n\n"));
        return new InstagramPost(
                caption,
                row.get("creation_timestamp")
                        .time()
                        .or(() -> media.get(0).get("creation_timestamp").time()),
                media.stream()
                        .map(node -> repairText(node.text("uri")))
                        .filter(uri -> !uri.isEmpty())
                        .toList());
    }

    /** Instagram writes each byte of UTF-8 as a character of its own. A text that cannot be read so is already right. */
    static String repairText(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        return text.chars().allMatch(c -> c <= 0xFF) && CharsetDetector.canDecode(bytes, UTF_8)
                ? new String(bytes, UTF_8)
                : text;
    }

    List<String> hashtags() {
        return Markdown.render(caption.replaceAll("[`<\\\\\\[]", " ")
                        .replaceAll("(?m)^\\h+", "")
                        .replaceAll("(?<=[\\p{L}\\p{N}])#", " #"))
                .hashtags();
    }

    /** Returns the first line of the caption that has more than hashtags, or else the date. */
    String title() {
        return caption.lines()
                .map(line -> line.replaceAll("(\\s*#[^\\s#]+)+\\s*$", "").strip())
                .filter(line -> line.codePoints().anyMatch(Character::isLetterOrDigit))
                .findFirst()
                .map(line -> Texts.excerpt(line, 80))
                .orElseGet(() -> time.map(instant ->
                                LocalDate.ofInstant(instant, ZoneOffset.UTC).toString())
                        .orElse("Instagram"));
    }
}
