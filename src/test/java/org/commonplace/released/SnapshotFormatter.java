package org.commonplace.released;

import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.util.Map;
import java.util.TreeMap;

/** Formats JSON for a snapshot file, with sorted keys and one line for each small value, so that diffs stay small. */
final class SnapshotFormatter {
    private static final int MAX_WIDTH = 600;

    private SnapshotFormatter() {}

    static String of(JsonObject json) {
        return of(json, "") + "\n";
    }

    private static String of(JsonValue json, String indent) {
        if (!(json instanceof JsonObject object) || json.toString().length() <= MAX_WIDTH) {
            return sorted(json).toString();
        }
        return new TreeMap<>(object)
                .entrySet().stream()
                        .map(field -> indent + " " + Json.createValue(field.getKey()) + ": "
                                + of(field.getValue(), indent + " "))
                        .collect(joining(",\n", "{\n", "\n" + indent + "}"));
    }

    private static JsonValue sorted(JsonValue json) {
        if (json instanceof JsonObject object) {
            Map<String, JsonValue> fields = new TreeMap<>();
            object.forEach((name, value) -> fields.put(name, sorted(value)));
            return Json.createObjectBuilder(fields).build();
        }
        return json instanceof JsonArray array
                ? Json.createArrayBuilder(
                                array.stream().map(SnapshotFormatter::sorted).toList())
                        .build()
                : json;
    }
}
