package org.commonplace.web.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;

/** Parses query strings and form bodies. It rejects malformed input, which each server would silently corrupt in a different way. */
public final class UrlEncodedParser {
    static final int MAX_FIELDS = 1000;

    private UrlEncodedParser() {}

    /** If a field is repeated, its last value is used. */
    public static Map<String, String> parse(String text, Message description) {
        Map<String, String> fields = new LinkedHashMap<>();
        parseAll(text, description).forEach((name, values) -> fields.put(name, values.get(values.size() - 1)));
        return fields;
    }

    public static Map<String, List<String>> parseAll(String text, Message description) {
        String[] pairs = text.split("&", MAX_FIELDS + 1);
        if (pairs.length > MAX_FIELDS) {
            throw new Refusal.Malformed(
                    msg("{subject} cannot have more than {limit} fields", description, String.valueOf(MAX_FIELDS)));
        }
        Map<String, List<String>> fields = new LinkedHashMap<>();
        for (String pair : pairs) {
            String[] parts = pair.replace('+', ' ').split("=", 2);
            if (!pair.isEmpty()) {
                fields.computeIfAbsent(decode(parts[0], description), name -> new ArrayList<>())
                        .add(parts.length == 1 ? "" : decode(parts[1], description));
            }
        }
        return fields;
    }

    public static String decode(String text, Message description) {
        byte[] bytes = text.getBytes(UTF_8);
        int length = 0;
        for (int at = 0; at < bytes.length; at++) {
            byte next = bytes[at];
            if (next == '%') {
                if (at + 2 >= bytes.length
                        || !HexFormat.isHexDigit(bytes[at + 1])
                        || !HexFormat.isHexDigit(bytes[at + 2])) {
                    throw new Refusal.Malformed(
                            msg("{subject} has a % that is not followed by two hexadecimal digits", description));
                }
                next = (byte) (HexFormat.fromHexDigit(bytes[at + 1]) << 4 | HexFormat.fromHexDigit(bytes[at + 2]));
                at += 2;
            }
            bytes[length++] = next;
        }
        return RequestBodyReader.decodeUtf8(ByteBuffer.wrap(bytes, 0, length), description);
    }
}
