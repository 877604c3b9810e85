package org.commonplace.web.json;

import static java.util.Objects.requireNonNull;

import jakarta.json.Json;
import jakarta.json.JsonArray;
import jakarta.json.JsonBuilderFactory;
import jakarta.json.JsonNumber;
import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.lang.reflect.Type;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.request.GenericTypes;
import org.commonplace.web.request.RecordFactory;
import org.jspecify.annotations.Nullable;

/** Binds JSON to a record. Unlike JSON-B it never converts types silently, and it reports every field of the wrong type. */
final class JsonBinder {

    private static final JsonBuilderFactory OBJECTS = Json.createBuilderFactory(Map.of());

    private JsonBinder() {}

    static <T> T bind(JsonObject json, Class<T> type) {
        Problems problems = new Problems();
        Object[] values = JsonField.of(type).stream()
                .map(field -> {
                    try {
                        return read(json.get(field.name()), field);
                    } catch (Refusal.Invalid invalid) {
                        problems.add(field.name(), requireNonNull(invalid.getMessage()));
                        return null;
                    }
                })
                .toArray();
        problems.refuseIfAny();
        return RecordFactory.build(type, values);
    }

    private static @Nullable Object read(@Nullable JsonValue json, JsonField field) {
        if (json == null && field.optional()) {
            return Optional.empty();
        }
        if (json == null && !field.nullable()) {
            throw invalid(field.name(), "is required");
        }
        Object value = json == null || (field.nullable() && json.equals(JsonValue.NULL))
                ? null
                : convert(json, field.type(), field.name());
        if (!field.optional()) {
            return value;
        }
        return field.nullable() ? Optional.of(Optional.ofNullable(value)) : Optional.ofNullable(value);
    }

    private static Object convert(JsonValue json, Type type, String name) {
        Class<?> target = GenericTypes.classOf(type);
        if (target == List.class) {
            if (json instanceof JsonArray array) {
                return array.stream()
                        .map(item -> convert(item, GenericTypes.lastArgument(type), "each of " + name))
                        .toList();
            }
            throw invalid(name, "must be a list");
        }
        if (target.isRecord()) {
            if (json instanceof JsonObject object) {
                return bind(object, target);
            }
            if (json instanceof JsonString && JsonInput.OrText.class.isAssignableFrom(target)) {
                return bind(
                        OBJECTS.createObjectBuilder()
                                .add(JsonField.of(target).get(0).name(), json)
                                .build(),
                        target);
            }
            throw invalid(name, "must be an object");
        }
        if (target == Boolean.class || target == boolean.class) {
            if (json.equals(JsonValue.TRUE) || json.equals(JsonValue.FALSE)) {
                return json.equals(JsonValue.TRUE);
            }
            throw invalid(name, "must be true or false");
        }
        return target == Long.class || target == long.class
                ? (Object) toLong(json, name)
                : fromText(json, target, name);
    }

    private static long toLong(JsonValue json, String name) {
        if (json instanceof JsonNumber number && number.toString().matches("-?\\d{1,18}")) {
            return number.longValue();
        }
        throw invalid(name, "must be a whole number");
    }

    private static Object fromText(JsonValue json, Class<?> target, String name) {
        if (!(json instanceof JsonString string)) {
            throw invalid(name, "must be a string");
        }
        if (target.isEnum()) {
            return ExternalNames.parse(target, string.getString(), name);
        }
        return target == Instant.class ? instant(string.getString(), name) : target.cast(string.getString());
    }

    private static Instant instant(String text, String name) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException e) {
            throw invalid(name, "must be an ISO 8601 time with an offset, such as 2030-05-01T09:00:00Z");
        }
    }

    private static Refusal.Invalid invalid(String name, String problem) {
        return new Refusal.Invalid(name, ExternalNames.label(name) + " " + problem);
    }
}
