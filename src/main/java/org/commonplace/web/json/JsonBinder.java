package org.commonplace.web.json;

import static org.commonplace.core.i18n.Message.msg;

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
import org.commonplace.core.i18n.Message;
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
                        problems.add(field.name(), invalid.text());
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
            throw invalid(msg("{field} is required", ExternalNames.label(field.name())));
        }
        Object value = json == null || (field.nullable() && json.equals(JsonValue.NULL))
                ? null
                : convert(json, field.type(), field.name(), ExternalNames.label(field.name()));
        if (!field.optional()) {
            return value;
        }
        return field.nullable() ? Optional.of(Optional.ofNullable(value)) : Optional.ofNullable(value);
    }

    /** The subject is the text or message that names the value in a refusal. */
    private static Object convert(JsonValue json, Type type, String name, Object subject) {
        Class<?> target = GenericTypes.classOf(type);
        if (target == List.class) {
            if (json instanceof JsonArray array) {
                return array.stream()
                        .map(item -> convert(item, GenericTypes.lastArgument(type), name, msg("Each of {field}", name)))
                        .toList();
            }
            throw invalid(msg("{field} must be a list", subject));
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
            throw invalid(msg("{field} must be an object", subject));
        }
        if (target == Boolean.class || target == boolean.class) {
            if (json.equals(JsonValue.TRUE) || json.equals(JsonValue.FALSE)) {
                return json.equals(JsonValue.TRUE);
            }
            throw invalid(msg("{field} must be true or false", subject));
        }
        return target == Long.class || target == long.class
                ? (Object) toLong(json, subject)
                : fromText(json, target, name, subject);
    }

    private static long toLong(JsonValue json, Object subject) {
        if (json instanceof JsonNumber number && number.toString().matches("-?\\d{1,18}")) {
            return number.longValue();
        }
        throw invalid(msg("{field} must be a whole number", subject));
    }

    private static Object fromText(JsonValue json, Class<?> target, String name, Object subject) {
        if (!(json instanceof JsonString string)) {
            throw invalid(msg("{field} must be a string", subject));
        }
        if (target.isEnum()) {
            return ExternalNames.parse(target, string.getString(), name);
        }
        return target == Instant.class ? instant(string.getString(), subject) : target.cast(string.getString());
    }

    private static Instant instant(String text, Object subject) {
        try {
            return OffsetDateTime.parse(text).toInstant();
        } catch (DateTimeException e) {
            throw invalid(
                    msg("{field} must be an ISO 8601 time with an offset, such as 2030-05-01T09:00:00Z", subject));
        }
    }

    /** The refusal needs no field, because {@link #bind} files its message under the field that was being read. */
    private static Refusal.Invalid invalid(Message problem) {
        return new Refusal.Invalid("", problem);
    }
}
