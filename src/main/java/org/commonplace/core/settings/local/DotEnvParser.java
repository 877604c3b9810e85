package org.commonplace.core.settings.local;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.settings.SetupException;

/** Parses the {@code COMMONPLACE_} lines of a {@code .env} file, and ignores all other lines. */
public final class DotEnvParser {
    public static final Path FILE = Path.of(".env");

    private static final Pattern SETTING_LINE = Pattern.compile("(?:export\\s+)?(COMMONPLACE_\\w*)(.*)");
    private static final Pattern VALUE = Pattern.compile(
            "\\s*=(?:\\s*\"(?<double>.*?)\"|\\s*'(?<single>.*?)'|(?!\\s*[\"'])(?<bare>.*?))(?:\\s+#.*)?");

    private DotEnvParser() {}

    public static Map<String, String> read(Path file) {
        if (!Files.isRegularFile(file)) {
            return Map.of();
        }
        try {
            return parse(decode(Files.readAllBytes(file)), file);
        } catch (CharacterCodingException e) {
            throw new SetupException(file.toAbsolutePath() + " is not UTF-8 text. Save it as UTF-8.", e);
        } catch (IOException e) {
            throw new SetupException(file.toAbsolutePath() + " cannot be read. Check its permissions.", e);
        }
    }

    /** Notepad and PowerShell write a byte-order mark, and may write UTF-16. */
    private static String decode(byte[] bytes) throws CharacterCodingException {
        boolean utf16 = bytes.length > 1 && (bytes[0] == (byte) 0xFF || bytes[0] == (byte) 0xFE);
        String text = (utf16 ? StandardCharsets.UTF_16 : UTF_8)
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes))
                .toString();
        if (text.indexOf(0) >= 0) {
            throw new CharacterCodingException();
        }
        return text.replace("\uFEFF", "");
    }

    private static Map<String, String> parse(String text, Path file) {
        Map<String, String> values = new HashMap<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            Matcher line = SETTING_LINE.matcher(lines.get(i).strip());
            if (!line.matches()) {
                continue;
            }
            Matcher value = VALUE.matcher(line.group(2));
            if (!value.matches()) {
                throw new SetupException("Line %d of %s should read %s=value, with quotes in pairs if any."
                        .formatted(i + 1, file.toAbsolutePath(), line.group(1)));
            }
            String bare = value.group("bare");
            values.put(
                    line.group(1),
                    bare != null ? bare.strip() : requireNonNullElse(value.group("double"), value.group("single")));
        }
        return Map.copyOf(values);
    }
}
