package org.commonplace.web.openapi;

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
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.kit.BaseUrl;
import org.commonplace.kit.Registry;
import org.commonplace.kit.Route;
import org.commonplace.web.Public;
import org.commonplace.web.entry.EntryResource;
import org.commonplace.web.error.ErrorBody;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.json.JsonOutput;
import org.commonplace.web.json.Operation;
import org.commonplace.web.json.PagedJson;
import org.commonplace.web.json.UploadInput;
import org.commonplace.web.request.GenericTypes;

/** Builds an OpenAPI 3.1 document from routes. */
public final class OpenApiDocumentBuilder {
    private static final Pattern VERSIONED = Pattern.compile("api\\.v\\d+\\..*");

    private final JsonSchemaBuilder schemas = new JsonSchemaBuilder();

    private OpenApiDocumentBuilder() {}

    public static JsonObject build(Registry registry, BaseUrl base) {
        return new OpenApiDocumentBuilder()
                .describe(
                        registry.routes().stream()
                                .filter(route ->
                                        VERSIONED.matcher(route.endpoint()).matches())
                                .sorted(Comparator.comparing(Route::path).thenComparing(Route::verb))
                                .toList(),
                        base);
    }

    private JsonObject describe(List<Route> routes, BaseUrl base) {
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
                                        "schemas", schemas.definitions(),
                                        "securitySchemes",
                                                Map.of("token", Map.of("type", "http", "scheme", "bearer"))))))
                .build();
    }

    private Map<String, Object> operation(Route route) {
        Optional<Operation> described = Optional.ofNullable(route.method().getAnnotation(Operation.class));
        Map<String, Object> token = Map.of("token", List.of());
        Map<String, Object> operation = new TreeMap<>();
        // Generated clients name their methods after the operation id, so it stays when a route moves.
        operation.put("operationId", route.formerEndpoint().orElseGet(route::endpoint));
        String collection = route.path().replaceFirst("/api/(?:v2/)?([^/]+).*", "$1");
        operation.put("tags", List.of(collection));
        operation.put(
                "summary",
                described
                        .map(Operation::value)
                        .orElseGet(route::endpoint)
                        .replace("{kind}", collection.replaceFirst("s$", "")));
        operation.put("security", route.isMarked(Public.class) ? List.of(Map.of(), token) : List.of(token));
        operation.put("parameters", parameters(route, described));
        Map<String, Object> requestTypes = new TreeMap<>();
        Stream.concat(GenericTypes.parametersOf(route), described.map(Operation::takes).stream())
                .forEach(type -> requestTypes.putAll(requestContent(type)));
        if (!requestTypes.isEmpty()) {
            boolean optional = described.filter(Operation::bodyOptional).isPresent();
            if (optional) {
                requestTypes.remove(MediaType.WILDCARD);
            }
            operation.put("requestBody", Map.of("required", !optional, "content", requestTypes));
        }
        operation.put(
                "responses",
                new TreeMap<>(Map.of(
                        String.valueOf(described.map(Operation::status).orElse(200)),
                        success(route, described),
                        "default",
                        Map.of("description", "An error", "content", responseContent(ErrorBody.class)))));
        return operation;
    }

    private Map<String, Object> success(Route route, Optional<Operation> described) {
        Map<String, Object> responseTypes = new TreeMap<>(responseContent(route, described));
        described
                .map(Operation::gives)
                .filter(type -> !type.isEmpty())
                .ifPresent(type -> responseTypes.put(type, Map.of("schema", JsonSchemaBuilder.FILE)));
        return responseTypes.isEmpty()
                ? Map.of("description", "Success")
                : Map.of("description", "Success", "content", responseTypes);
    }

    private List<Map<String, Object>> parameters(Route route, Optional<Operation> described) {
        List<Map<String, Object>> parameters = new ArrayList<>();
        for (Parameter parameter : route.method().getParameters()) {
            for (Annotation annotation : parameter.getAnnotations()) {
                if (annotation instanceof PathParam path) {
                    parameters.add(parameter(path.value(), "path", parameter.getType()));
                } else if (annotation instanceof QueryParam query) {
                    parameters.add(parameter(query.value(), "query", parameter.getType()));
                } else if (annotation instanceof HeaderParam header
                        && !header.value().matches("accept|content-type")) {
                    parameters.add(parameter(header.value(), "header", parameter.getType()));
                }
            }
        }
        described.stream()
                .flatMap(operation -> Stream.of(operation.query()))
                .forEach(query -> parameters.add(parameter(query.value(), "query", query.type())));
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
        return Map.of("name", name, "in", place, "required", place.equals("path"), "schema", schemas.of(type, true));
    }

    private Map<String, Object> responseContent(Route route, Optional<Operation> described) {
        if (route.method().getReturnType() == PagedJson.class) {
            Type item = GenericTypes.resolve(
                    GenericTypes.lastArgument(route.method().getGenericReturnType()), route.resource());
            return Map.of(APPLICATION_JSON, Map.of("schema", schemas.ofPage(PagedJson.nameAt(route), item)));
        }
        Class<?> declared = described
                .<Class<?>>map(Operation::returns)
                .filter(type -> type != void.class)
                .orElse(route.method().getReturnType());
        Type output = declared == JsonOutput.class
                ? GenericTypes.resolve(EntryResource.class.getTypeParameters()[1], route.resource())
                : declared;
        return output instanceof Class<?> type && type.isRecord() ? responseContent(type) : Map.of();
    }

    private Map<String, Object> responseContent(Class<?> type) {
        return Map.of(APPLICATION_JSON, Map.of("schema", schemas.of(type, false)));
    }

    /** Describes the request body, or returns an empty map for a parameter that is not the body. */
    private Map<String, Object> requestContent(Class<?> parameter) {
        if (UploadInput.class.isAssignableFrom(parameter)) {
            return Map.of(MediaType.MULTIPART_FORM_DATA, Map.of("schema", JsonSchemaBuilder.ofUpload(parameter)));
        }
        if (parameter == InputStream.class) {
            return Map.of(MediaType.WILDCARD, Map.of("schema", JsonSchemaBuilder.FILE));
        }
        return JsonInput.class.isAssignableFrom(parameter)
                ? Map.of(APPLICATION_JSON, Map.of("schema", schemas.of(parameter, true)))
                : Map.of();
    }
}
