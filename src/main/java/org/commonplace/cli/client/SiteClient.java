package org.commonplace.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import jakarta.json.JsonValue;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.settings.TargetSite;
import org.commonplace.core.upload.ResumableUploadService;
import org.commonplace.kit.UrlPaths;

/** Calls the API routes under {@code /api/v2/}. Any unsuccessful response throws a {@link CommandFailedException}. */
@ExtensionApi
public final class SiteClient {
    private static final String JSON = "application/json";
    private static final String PART = "--%s\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";

    private final TargetSite target;
    private final HttpClient http;
    private final Optional<String> member;

    SiteClient(TargetSite target) {
        this(
                target,
                HttpClient.newBuilder()
                        .version(HttpClient.Version.HTTP_1_1)
                        .connectTimeout(Duration.ofSeconds(15))
                        .build(),
                Optional.empty());
    }

    private SiteClient(TargetSite target, HttpClient http, Optional<String> member) {
        this.target = target;
        this.http = http;
        this.member = member;
    }

    /** Returns a client that acts as the given member. The operator's credential can act as any member. */
    public SiteClient as(String username) {
        return new SiteClient(target, http, Optional.of(username));
    }

    public JsonObject get(String route) {
        return send("GET", route, JSON, BodyPublishers.noBody());
    }

    /** Fetches every item of a paged list. Only the query of each {@code next} link is used, because the link has the public URL. */
    public List<JsonObject> all(String route, String plural) {
        List<JsonObject> items = new ArrayList<>();
        forEach(route, plural, items::add);
        return items;
    }

    void forEach(String route, String plural, Consumer<JsonObject> action) {
        for (String query = ""; query != null; ) {
            JsonObject page = get(query.isEmpty() ? route : route.replaceFirst("\\?.*", "") + query);
            page.getJsonArray(plural).getValuesAs(JsonObject.class).forEach(action);
            String next = page.getString("next", "");
            query = next.isEmpty() ? null : next.substring(next.indexOf('?'));
        }
    }

    /** A field whose value is an empty {@code Optional} is left out. */
    public JsonObject post(String route, Map<String, ?> fields) {
        return send("POST", route, JSON, json(fields));
    }

    public JsonObject put(String route, Map<String, ?> fields) {
        return send("PUT", route, JSON, json(fields));
    }

    public void delete(String route) {
        send("DELETE", route, JSON, BodyPublishers.noBody());
    }

    /** Sends a file as the multipart field {@code file}. */
    public JsonObject upload(String route, Path file, Map<String, String> fields) throws IOException {
        Files.newInputStream(file).close(); // Fails early: BodyPublishers would not say why a file is unreadable.
        String boundary = UUID.randomUUID().toString();
        String head = PART.formatted(
                boundary, "file", "; filename*=UTF-8''" + UrlPaths.encode(String.valueOf(file.getFileName())));
        return sendForm(
                route,
                boundary,
                fields,
                BodyPublishers.concat(
                        BodyPublishers.ofString(head), BodyPublishers.ofFile(file), BodyPublishers.ofString("\r\n")));
    }

    /** Like {@link #upload}, but a large file goes in parts first, so that it passes a proxy's limit. The route must take the field {@code upload}. */
    @Internal
    public JsonObject uploadInParts(String route, Path file, Map<String, String> fields) throws IOException {
        long size = Files.size(file);
        if (size <= ResumableUploadService.PART_BYTES) {
            return upload(route, file, fields);
        }
        String uuid = post("uploads", Map.of("name", String.valueOf(file.getFileName()), "size", size))
                .getString("uuid");
        try {
            sendParts("uploads/" + uuid, file);
            Map<String, String> all = new HashMap<>(fields);
            all.put("upload", uuid);
            return sendForm(route, UUID.randomUUID().toString(), all, BodyPublishers.ofString(""));
        } finally {
            delete("uploads/" + uuid);
        }
    }

    void sendParts(String upload, Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            for (long offset = 0, size = Files.size(file); offset < size; offset += ResumableUploadService.PART_BYTES) {
                send(
                        "PUT",
                        upload + "?offset=" + offset,
                        "application/octet-stream",
                        BodyPublishers.ofByteArray(in.readNBytes(ResumableUploadService.PART_BYTES)));
            }
        }
    }

    private JsonObject sendForm(String route, String boundary, Map<String, String> fields, BodyPublisher file) {
        StringBuilder texts = new StringBuilder();
        fields.forEach((name, value) ->
                texts.append(PART.formatted(boundary, name, "")).append(value).append("\r\n"));
        return send(
                "POST",
                route,
                "multipart/form-data; boundary=" + boundary,
                BodyPublishers.concat(
                        BodyPublishers.ofString(texts.toString()),
                        file,
                        BodyPublishers.ofString("--" + boundary + "--\r\n")));
    }

    /** Sends a request. Returns an empty object for a response without a body. */
    public JsonObject send(String method, String route, String type, BodyPublisher body) {
        HttpResponse<InputStream> response =
                call(request(route).header("Content-Type", type).method(method, body));
        return response.statusCode() == 202 || response.statusCode() == 204
                ? JsonValue.EMPTY_JSON_OBJECT
                : read(response)
                        .orElseThrow(() -> new CommandFailedException(
                                "What answers at " + target + " is not a Commonplace site, or broke off its answer"));
    }

    /** Returns the response body, which the caller must close. */
    public InputStream download(String route) {
        return call(request(route)).body();
    }

    private HttpRequest.Builder request(String route) {
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(target.site() + "/api/v2/" + route))
                // Commands are in English, whatever language the site has.
                .header("Accept-Language", "en")
                .header("Authorization", "Bearer " + target.token());
        member.ifPresent(name -> request.header("Commonplace-As", UrlPaths.encode(name)));
        return request;
    }

    private HttpResponse<InputStream> call(HttpRequest.Builder request) {
        try {
            HttpResponse<InputStream> response = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
            if (response.statusCode() >= 300) {
                throw new CommandFailedException(errorMessage(response), response.statusCode());
            }
            return response;
        } catch (ConnectException e) {
            throw new CommandFailedException(
                    "No site answers at " + target + ". Start it with 'commonplace serve', or check COMMONPLACE_SITE");
        } catch (IOException | InterruptedException e) {
            throw new CommandFailedException("The connection to %s failed: %s"
                    .formatted(target, requireNonNullElse(e.getMessage(), e.toString())));
        }
    }

    private String errorMessage(HttpResponse<InputStream> response) {
        JsonObject error = read(response).orElse(JsonValue.EMPTY_JSON_OBJECT);
        int status = response.statusCode();
        if (!error.containsKey("error")) {
            return "The server at %s answered with the status %d%s"
                    .formatted(
                            target,
                            status,
                            response.headers()
                                    .firstValue("Location")
                                    .map(moved -> ", and points to " + moved)
                                    .orElse(""));
        }
        return switch (status) {
            case 401 ->
                "The site at " + target
                        + " does not know this token. Check COMMONPLACE_TOKEN, or that COMMONPLACE_DATA is that site's";
            case 403 ->
                error.getString(
                        "message",
                        "Permission denied. This needs an admin's token, and a backup or a restore needs the operator's credential");
            case 500 -> "The site failed. Its log has the cause, under the id " + error.getString("id", "");
            default -> error.getString("message", error.getString("error", ""));
        };
    }

    private static Optional<JsonObject> read(HttpResponse<InputStream> response) {
        try (JsonReader reader = Json.createReader(new InputStreamReader(response.body(), UTF_8))) {
            return Optional.of(reader.readObject());
        } catch (JsonException notJson) {
            return Optional.empty();
        }
    }

    private static BodyPublisher json(Map<String, ?> fields) {
        Map<String, Object> given = new HashMap<>();
        fields.forEach((name, value) -> (value instanceof Optional<?> optional ? optional : Optional.of(value))
                .ifPresent(present -> given.put(name, present)));
        return BodyPublishers.ofString(Json.createObjectBuilder(given).build().toString());
    }

    @Override
    public String toString() {
        return target.toString();
    }
}
