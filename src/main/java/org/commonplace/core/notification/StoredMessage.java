package org.commonplace.core.notification;

import jakarta.json.JsonString;
import jakarta.json.spi.JsonProvider;
import java.io.StringReader;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;

/** Stores a notice's sentence untranslated, as a JSON array of its key and its arguments. Each argument starts with its type. */
final class StoredMessage {
    private static final JsonProvider JSON = JsonProvider.provider();

    private StoredMessage() {}

    static String write(Message message) {
        List<String> parts = new ArrayList<>(List.of(message.key()));
        message.arguments().forEach(argument -> parts.add(writeArgument(argument)));
        return JSON.createArrayBuilder(parts).build().toString();
    }

    static Message read(String stored, Object heading) {
        List<String> parts =
                JSON.createReader(new StringReader(stored)).readArray().getValuesAs(JsonString::getString);
        return new Message(
                parts.get(0),
                parts.stream().skip(1).map(part -> readArgument(part, heading)).toList());
    }

    private static String writeArgument(Object argument) {
        if (argument instanceof Entry) {
            return "entry:";
        } else if (argument instanceof LocalDate) {
            return "date:" + argument;
        } else if (argument instanceof LocalDateTime) {
            return "time:" + argument;
        } else if (argument instanceof Integer || argument instanceof Long) {
            return "number:" + argument;
        } else if (argument instanceof String) {
            return "text:" + argument;
        }
        throw new IllegalArgumentException("A notice cannot store an argument of " + argument.getClass());
    }

    private static Object readArgument(String part, Object heading) {
        String[] typeAndValue = part.split(":", 2);
        return switch (typeAndValue[0]) {
            case "entry" -> heading;
            case "date" -> LocalDate.parse(typeAndValue[1]);
            case "time" -> LocalDateTime.parse(typeAndValue[1]);
            case "number" -> Long.valueOf(typeAndValue[1]);
            default -> typeAndValue[1];
        };
    }
}
