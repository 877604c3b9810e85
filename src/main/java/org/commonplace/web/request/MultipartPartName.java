package org.commonplace.web.request;

import static org.commonplace.core.i18n.Message.msg;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonplace.core.text.Texts;

/**
 * The field name and file name of one part of a multipart body.
 *
 * @param file the client's name for the file, without folders; empty for a text field
 */
public record MultipartPartName(String field, Optional<String> file) {
    private static final Pattern PARAMETER = Pattern.compile(
            ";\\s*([\\w*]+)\\s*=\\s*(?:\"(.*?)\"(?=\\s*(?:;\\s*[\\w*]+\\s*=|;?\\s*$))|([^;]*))", Pattern.DOTALL);
    private static final int MAX_FILE_NAME_LENGTH = 255;

    /** Parses the {@code Content-Disposition} header. Browsers escape a quote as {@code %22}, and other clients as {@code \"}. */
    public static MultipartPartName of(String header) {
        Map<String, String> values = new HashMap<>();
        for (Matcher parameter = PARAMETER.matcher(header); parameter.find(); ) {
            values.putIfAbsent(
                    parameter.group(1).toLowerCase(Locale.ROOT),
                    parameter.group(2) == null
                            ? parameter.group(3).strip()
                            : parameter.group(2).replace("\\\"", "\"").replace("%22", "\""));
        }
        return new MultipartPartName(
                values.getOrDefault("name", ""),
                Optional.ofNullable(values.get("filename*"))
                        .map(value ->
                                UrlEncodedParser.decode(value.replaceFirst("^[^']*'[^']*'", ""), msg("A file's name")))
                        .or(() -> Optional.ofNullable(values.get("filename")))
                        .map(path -> Texts.excerpt(
                                path.replaceFirst("(?s).*[/\\\\]", "").replaceAll("\\p{Cc}", ""),
                                MAX_FILE_NAME_LENGTH)));
    }
}
