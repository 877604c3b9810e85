package org.commonplace.web.openapi;

import jakarta.json.JsonObject;
import jakarta.json.JsonString;
import jakarta.json.JsonValue;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The view model of the API reference page, built from the OpenAPI document. */
public record ApiReference(Map<String, List<Call>> sections, Map<String, List<Field>> schemas) {
    public record Call(
            String method,
            String path,
            String summary,
            boolean open,
            List<Field> parameters,
            List<Field> takes,
            String status,
            List<Field> gives) {}

    /** A parameter, a property, or a body of one media type. */
    public record Field(String name, Shape shape, boolean required) {}

    /** Describes a type in words. The name of a referenced schema, if any, is shown between {@code before} and {@code after}. */
    public record Shape(String before, String schema, String after) {
        private static Shape of(JsonObject schema) {
            if (schema.containsKey("$ref")) {
                return new Shape("", schema.getString("$ref").replaceFirst(".*/", ""), "");
            }
            if (schema.containsKey("anyOf")) {
                return schema.getJsonArray("anyOf").getValuesAs(Shape::of).stream()
                        .reduce(Shape::or)
                        .orElseThrow();
            }
            if (schema.containsKey("items") || schema.containsKey("additionalProperties")) {
                boolean list = schema.containsKey("items");
                Shape inner = of(schema.getJsonObject(list ? "items" : "additionalProperties"));
                return new Shape((list ? "list of " : "map of ") + inner.before, inner.schema, inner.after);
            }
            return new Shape(describeType(schema), "", "");
        }

        private static String describeType(JsonObject schema) {
            if (schema.containsKey("enum")) {
                return String.join(" | ", schema.getJsonArray("enum").getValuesAs(JsonString::getString));
            }
            if (schema.containsKey("properties")) {
                return String.join(", ", schema.getJsonObject("properties").keySet());
            }
            return switch (schema.getString("format", "")) {
                case "date-time" -> "time";
                case "binary" -> "bytes";
                default -> schema.getString("type", "anything");
            };
        }

        private Shape or(Shape other) {
            return schema.isEmpty()
                    ? new Shape(before + " or " + other.before, other.schema, other.after)
                    : new Shape(before, schema, after + " or " + other.before + other.schema + other.after);
        }
    }

    public static ApiReference of(JsonObject document) {
        Map<String, List<Call>> sections = new TreeMap<>();
        document.getJsonObject("paths")
                .forEach((path, methods) -> methods.asJsonObject()
                        .forEach((method, operation) -> sections.computeIfAbsent(
                                        operation
                                                .asJsonObject()
                                                .getJsonArray("tags")
                                                .getString(0),
                                        tag -> new ArrayList<>())
                                .add(call(method, path, operation.asJsonObject()))));
        Map<String, List<Field>> schemas = new TreeMap<>();
        document.getJsonObject("components")
                .getJsonObject("schemas")
                .forEach((name, schema) -> schemas.put(name, properties(schema.asJsonObject())));
        return new ApiReference(sections, schemas);
    }

    private static Call call(String method, String path, JsonObject operation) {
        JsonObject responses = operation.getJsonObject("responses");
        String status = Collections.min(responses.keySet());
        return new Call(
                method.toUpperCase(Locale.ROOT),
                path,
                operation.getString("summary"),
                operation.getJsonArray("security").contains(JsonValue.EMPTY_JSON_OBJECT),
                operation
                        .getJsonArray("parameters")
                        .getValuesAs((JsonObject each) -> new Field(
                                each.getString("name"),
                                Shape.of(each.getJsonObject("schema")),
                                each.getBoolean("required"))),
                bodies(operation.getOrDefault("requestBody", JsonValue.EMPTY_JSON_OBJECT)),
                status,
                bodies(responses.getJsonObject(status)));
    }

    private static List<Field> bodies(JsonValue message) {
        return message
                .asJsonObject()
                .getOrDefault("content", JsonValue.EMPTY_JSON_OBJECT)
                .asJsonObject()
                .entrySet()
                .stream()
                .map(body -> new Field(
                        body.getKey(), Shape.of(body.getValue().asJsonObject().getJsonObject("schema")), true))
                .toList();
    }

    private static List<Field> properties(JsonObject schema) {
        List<String> required = schema.getJsonArray("required").getValuesAs(JsonString::getString);
        return schema.getJsonObject("properties").entrySet().stream()
                .map(each -> new Field(
                        each.getKey(), Shape.of(each.getValue().asJsonObject()), required.contains(each.getKey())))
                .toList();
    }
}
