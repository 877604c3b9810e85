package org.commonplace.testing;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.json.JsonObjectBuilder;
import jakarta.json.JsonValue;
import java.net.URI;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Match;
import org.commonplace.kit.Registry;
import org.commonplace.web.openapi.OpenApiDocumentBuilder;
import org.commonplace.web.request.RequestBodyReader;

/** Validates every API response in every test against the OpenAPI document. An undocumented field is also a violation. */
public final class OpenApiValidator {
    private static final Registry ROUTES = SampleConfig.fullRegistry();
    public static final JsonObject DOCUMENT =
            OpenApiDocumentBuilder.build(ROUTES, BaseUrl.of(URI.create("https://example.org")));
    private static final JsonObject ERROR = Json.createObjectBuilder()
            .add("$ref", "#/components/schemas/ErrorBody")
            .build();
    private static final SchemaRegistry VALIDATOR =
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    private static final Map<JsonObject, Schema> COMPILED = new ConcurrentHashMap<>();

    private OpenApiValidator() {}

    static void check(String method, String path, TestResponse response) {
        if (path.startsWith("/api/") && !Set.of("HEAD", "OPTIONS").contains(method)) {
            String type = RequestBodyReader.mediaType(response.header("Content-Type"));
            assertThat(violations(method, path, response.status(), type, response.body()))
                    .as("%s %s against the OpenAPI document", method, path)
                    .isEmpty();
        }
    }

    public static List<String> violations(String method, String path, int status, String type, String body) {
        if (status >= 400) {
            // The server or a proxy may reject a request before the site sees it, so an error need not be JSON.
            return type.equals("application/json") ? validate(ERROR, body) : List.of();
        }
        if (!(ROUTES.match(method, "", path.replaceFirst("^/api/(?!v\\d)", "/api/v2/")) instanceof Match.Found found)) {
            return List.of();
        }
        JsonObject described = DOCUMENT.getJsonObject("paths")
                .getJsonObject(found.route().path())
                .getJsonObject(method.toLowerCase(Locale.ROOT))
                .getJsonObject("responses")
                .getJsonObject(String.valueOf(status));
        if (described == null) {
            return List.of("The status " + status + " is not described");
        }
        JsonObject content =
                described.getOrDefault("content", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
        if (!content.containsKey(type)) {
            return content.isEmpty() && body.isEmpty()
                    ? List.of()
                    : List.of("A body of the type '" + type + "' is not described");
        }
        return type.equals("application/json")
                ? validate(content.getJsonObject(type).getJsonObject("schema"), body)
                : List.of();
    }

    private static List<String> validate(JsonObject schema, String body) {
        return COMPILED
                .computeIfAbsent(schema, OpenApiValidator::compile)
                .validate(
                        body,
                        InputFormat.JSON,
                        context -> context.executionConfig(config -> config.formatAssertionsEnabled(true)))
                .stream()
                .map(Object::toString)
                .toList();
    }

    private static Schema compile(JsonObject schema) {
        JsonObjectBuilder closed = Json.createObjectBuilder();
        DOCUMENT.getValue("/components/schemas")
                .asJsonObject()
                .forEach((name, each) -> closed.add(
                        name, Json.createObjectBuilder(each.asJsonObject()).add("additionalProperties", false)));
        return VALIDATOR.getSchema(Json.createObjectBuilder(schema)
                .add("$defs", closed)
                .build()
                .toString()
                .replace("#/components/schemas/", "#/$defs/"));
    }
}
