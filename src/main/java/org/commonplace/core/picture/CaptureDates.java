package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Parses the dates that cameras, scanners and editors write into a picture. A date without an offset is treated as UTC. */
public final class CaptureDates {
    private static final Pattern TIME = Pattern.compile(
            "(\\d{4})\\D?(\\d\\d)\\D?(\\d\\d)(?:\\D(\\d\\d):?(\\d\\d)(?::?(\\d\\d))?(?:[.,]\\d+)?(?: ?([+-](?:0\\d|1[0-4])):?([0-5]\\d))?.*)?");

    /** The first two say when the scene was photographed. The last is when the file was made, which for a scan is much later. */
    private static final List<Pattern> XMP_PROPERTIES = Stream.of(
                    "exif:DateTimeOriginal", "photoshop:DateCreated", "xmp:CreateDate")
            .map(name -> Pattern.compile(name + "(?:\\s*=\\s*[\"']|>\\s*)([^\"'<]{4,40})"))
            .toList();

    /** The headers of IPTC's datasets 2:55 and 2:60, with the lengths that the standard gives them. */
    private static final Pattern IPTC_DATE = Pattern.compile("\034\002\067\000\010(\\d{8})");

    private static final Pattern IPTC_TIME = Pattern.compile("\034\002\074\000[\006\013](\\d{6}(?:[+-]\\d{4})?)");

    private CaptureDates() {}

    /** Returns empty for a camera whose clock was never set, which writes zeros or spaces. */
    public static Optional<OffsetDateTime> parse(String text) {
        Matcher time = TIME.matcher(text.strip());
        if (!time.matches()) {
            return Optional.empty();
        }
        int[] parts = IntStream.rangeClosed(1, 6)
                .map(group -> Integer.parseInt(requireNonNullElse(time.group(group), "0")))
                .toArray();
        try {
            ZoneOffset offset = time.group(7) == null ? ZoneOffset.UTC : ZoneOffset.of(time.group(7) + time.group(8));
            return Optional.of(OffsetDateTime.of(parts[0], parts[1], parts[2], parts[3], parts[4], parts[5], 0, offset))
                    .filter(found -> found.getYear() >= 1800 && found.getYear() < 9999);
        } catch (DateTimeException unset) {
            return Optional.empty();
        }
    }

    public static Optional<OffsetDateTime> ofXmp(byte[] packet) {
        String xml = new String(packet, ISO_8859_1);
        return XMP_PROPERTIES.stream()
                .flatMap(property -> find(property, xml).flatMap(CaptureDates::parse).stream())
                .findFirst();
    }

    public static Optional<OffsetDateTime> ofIptc(byte[] block) {
        String datasets = new String(block, ISO_8859_1);
        return find(IPTC_DATE, datasets)
                .flatMap(date -> parse(date + "T" + find(IPTC_TIME, datasets).orElse("0000")));
    }

    private static Optional<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(found -> found.group(1));
    }
}
