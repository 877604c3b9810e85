package org.commonplace.web.openapi;

import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.web.json.JsonField;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.request.GenericTypes;

/** Builds JSON Schemas for the records that the API reads and writes. */
final class JsonSchemaBuilder {
    /** Generated clients name their classes after the schemas, so these keep the names that they were released with. */
    private static final Map<String, String> RELEASED_NAMES =
            Map.of("BlockedPage", "BlockPage", "RecipePage", "RecipeList");

    static final Map<String, Object> FILE = Map.of("type", "string", "format", "binary");

    private static final Map<Class<?>, Map<String, Object>> SIMPLE = Map.of(
            String.class,
            Map.of("type", "string"),
            Instant.class,
            Map.of("type", "string", "format", "date-time"),
            boolean.class,
            Map.of("type", "boolean"),
            Boolean.class,
            Map.of("type", "boolean"),
            int.class,
            Map.of("type", "integer"),
            Integer.class,
            Map.of("type", "integer"),
            BigDecimal.class,
            Map.of("type", "number"),
            Long.class,
            Map.of("type", "integer", "format", "int64"),
            long.class,
            Map.of("type", "integer", "format", "int64"));

    private final Map<Class<?>, String> names = new HashMap<>();
    private final Map<String, Object> definitions = new TreeMap<>();

    /** Returns the named schemas that the schemas built so far refer to. */
    Map<String, Object> definitions() {
        return definitions;
    }

    /** Builds the schema of a type. A nullable field may be omitted from a request, but is always present in a response. */
    Map<String, Object> of(Type type, boolean input) {
        Class<?> raw = GenericTypes.classOf(type);
        if (raw.isRecord()) {
            Map<String, Object> object = Map.of("$ref", "#/components/schemas/" + define(raw, input));
            return JsonInput.OrText.class.isAssignableFrom(raw)
                    ? Map.of("anyOf", List.of(of(String.class, input), object))
                    : object;
        }
        if (raw.isEnum()) {
            return Map.of("type", "string", "enum", ExternalNames.all(raw));
        }
        if (raw == List.class || raw == Stream.class) {
            return Map.of("type", "array", "items", of(GenericTypes.lastArgument(type), input));
        }
        if (raw == Map.class) {
            return Map.of("type", "object", "additionalProperties", of(GenericTypes.lastArgument(type), input));
        }
        return SIMPLE.getOrDefault(raw, Map.of());
    }

    /** Builds the schema of a {@link PagedJson}. */
    Map<String, Object> ofPage(String items, Type item) {
        String stem = define(GenericTypes.classOf(item), false);
        Map<String, Object> properties =
                new LinkedHashMap<>(Map.of(items, Map.of("type", "array", "items", of(item, false))));
        String name = (definitions.containsKey(stem + "Page") ? ExternalNames.label(items) : stem) + "Page";
        return Map.of(
                "$ref",
                "#/components/schemas/"
                        + define(RELEASED_NAMES.getOrDefault(name, name), properties, PagedJson.COUNTS, false));
    }

    /** Builds the schema of a multipart upload, in which the text fields are optional. The file is required, unless the field {@code upload} can stand for it. */
    static Map<String, Object> ofUpload(Class<?> record) {
        Map<String, Object> properties = new LinkedHashMap<>();
        JsonField.of(record)
                .forEach(field ->
                        properties.put(field.name(), SIMPLE.getOrDefault(GenericTypes.classOf(field.type()), FILE)));
        return Map.of(
                "type",
                "object",
                "properties",
                properties,
                "required",
                properties.keySet().stream()
                        .filter(name -> FILE.equals(properties.get(name)) && !properties.containsKey("upload"))
                        .toList());
    }

    private String define(Class<?> record, boolean input) {
        String known = names.get(record);
        if (known != null) {
            return known;
        }
        String simple = record.getSimpleName().replaceFirst("Json$", "");
        String name = names.containsValue(simple) ? record.getName().replace('$', '.') : simple;
        names.put(record, name);
        return define(name, new LinkedHashMap<>(), JsonField.of(record), input);
    }

    private String define(String name, Map<String, Object> properties, List<JsonField> fields, boolean input) {
        List<String> required = new ArrayList<>(properties.keySet());
        for (JsonField field : fields) {
            Map<String, Object> schema = of(field.type(), input);
            properties.put(
                    field.name(), field.nullable() ? Map.of("anyOf", List.of(schema, Map.of("type", "null"))) : schema);
            if (!field.optional() && !(input && field.nullable())) {
                required.add(field.name());
            }
        }
        definitions.put(name, Map.of("type", "object", "properties", properties, "required", required));
        return name;
    }
}
