package org.commonplace.core.picture;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.commonplace.core.Disk;

/** Detects a file's format from its first bytes, not from its name. */
public final class FormatDetector {
    public static final int BYTES_NEEDED = 64;

    /** The first pattern that matches counts. HEIC, AVIF, camera raw files and audio use the same container as MP4, with other brands. */
    private static final List<Map.Entry<Pattern, Format>> SIGNATURES = List.of(
            signature("\377\330\377", Format.JPEG),
            signature("\211PNG\r\n\032\n", Format.PNG),
            signature("GIF8[79]a", Format.GIF),
            signature("RIFF.{4}WEBP", Format.WEBP),
            signature(".{4}ftyp(.{4})*(heic|heix|hevc|heim|heis)", Format.HEIC),
            signature(".{4}ftyp(avi[fs]|mif1|msf1|crx |M4[ABP] )", Format.BINARY),
            signature(".{4}ftypqt  |\\x00.{3}(moov|mdat|wide)", Format.MOV),
            signature(".{4}ftyp", Format.MP4),
            signature("\032\105\337\243", Format.WEBM),
            signature("%PDF-", Format.PDF));

    private FormatDetector() {}

    public static Format detect(Path file) {
        return detect(Disk.call(() -> {
            try (InputStream in = Files.newInputStream(file)) {
                return in.readNBytes(BYTES_NEEDED);
            }
        }));
    }

    public static Format detect(byte[] start) {
        String text = new String(start, 0, Math.min(start.length, BYTES_NEEDED), ISO_8859_1);
        return SIGNATURES.stream()
                .filter(signature -> signature.getKey().matcher(text).lookingAt())
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(Format.BINARY);
    }

    private static Map.Entry<Pattern, Format> signature(String regex, Format format) {
        return Map.entry(Pattern.compile(regex, Pattern.DOTALL), format);
    }
}
