package org.commonplace.blueprints.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.lang.annotation.Annotation;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Route;
import org.commonplace.web.Public;
import org.commonplace.web.json.ErrorBody;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.UploadInput;

/** Builds an OpenAPI 3.1 document from routes. */
final class OpenApiDocument {
    private final JsonSchemas schemas = new JsonSchemas();

    JsonObject describe(List<Route> routes, BaseUrl base) {
        Map<String, Map<String, Object>> paths = new TreeMap<>();
        routes.forEach(route -> paths.computeIfAbsent(route.path(), path -> new TreeMap<>())
                .put(route.verb().toLowerCase(Locale.ROOT), operation(route)));
        return Json.createObjectBuilder(new TreeMap<>(Map.of(
                        "openapi", "3.1.0",
                        "info",
                                Map.of(
                                        "title",
                                        "Commonplace API",
                                        "version",
                                        "2",
                                        "description",
                                        "Everything under /api/v2 is also served under /api."),
                        "servers", List.of(Map.of("url", base.toString())),
                        "paths", paths,
                        "components",
                                Map.of(
                                        "schemas", schemas.named(),
                                        "securitySchemes",
                                                Map.of("token", Map.of("type", "http", "scheme", "bearer"))))))
                .build();
    }

    private Map<String, Object> operation(Route route) {
        Optional<Operation> described = Optional.ofNullable(route.method().getAnnotation(Operation.class));
        Map<String, Object> token = Map.of("token", List.of());
        Map<String, Object> operation = new TreeMap<>();
        operation.put("operationId", route.endpoint());
        operation.put("tags", List.of(route.mount().name()));
        operation.put("summary", described.map(Operation::value).orElseGet(route::endpoint));
        operation.put("security", route.isMarked(Public.class) ? List.of(Map.of(), token) : List.of(token));
        operation.put("parameters", parameters(route, described));
        Stream.of(route.method().getParameterTypes())
                .map(this::body)
                .filter(content -> !content.isEmpty())
                .forEach(content -> operation.put("requestBody", Map.of("required", true, "content", content)));
        Class<?> output = described
                .<Class<?>>map(Operation::returns)
                .filter(type -> type != void.class)
                .orElse(route.method().getReturnType());
        operation.put(
                "responses",
                Map.of(
                        String.valueOf(described.map(Operation::status).orElse(200)),
                        output.isRecord()
                                ? Map.of("description", "Success", "content", content(output))
                                : Map.of("description", "Success"),
                        "default",
                        Map.of("description", "An error", "content", content(ErrorBody.class))));
        return operation;
    }

    private List<Map<String, Object>> parameters(Route route, Optional<Operation> described) {
        List<Map<String, Object>> parameters = new ArrayList<>();
        for (Parameter parameter : route.method().getParameters()) {
            for (Annotation annotation : parameter.getAnnotations()) {
                if (annotation instanceof PathParam path) {
                    parameters.add(parameter(path.value(), "path", parameter.getType()));
                } else if (annotation instanceof QueryParam query) {
                    parameters.add(parameter(query.value(), "query", parameter.getType()));
                } else if (annotation instanceof HeaderParam header) {
                    parameters.add(parameter(header.value(), "header", parameter.getType()));
                }
            }
        }
        if (described.filter(Operation::paged).isPresent()) {
            parameters.add(parameter("page", "query", long.class));
        }
        if (described
                .filter(operation -> operation.paged() || operation.stream())
                .isPresent()) {
            parameters.add(parameter("per_page", "query", int.class));
            parameters.add(parameter("cursor", "query", String.class));
        }
        return parameters;
    }

    private Map<String, Object> parameter(String name, String place, Class<?> type) {
        return Map.of("name", name, "in", place, "required", place.equals("path"), "schema", schemas.of(type));
    }

    private Map<String, Object> content(Class<?> type) {
        return Map.of(APPLICATION_JSON, Map.of("schema", schemas.of(type)));
    }

    /** Empty for a parameter that is not the request's body. */
    private Map<String, Object> body(Class<?> parameter) {
        if (UploadInput.class.isAssignableFrom(parameter)) {
            return Map.of(MediaType.MULTIPART_FORM_DATA, Map.of("schema", JsonSchemas.ofUpload(parameter)));
        }
        if (parameter == InputStream.class) {
            return Map.of(MediaType.WILDCARD, Map.of("schema", JsonSchemas.FILE));
        }
        return JsonInput.class.isAssignableFrom(parameter) ? content(parameter) : Map.of();
    }
}
