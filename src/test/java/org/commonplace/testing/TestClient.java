package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.json.Json;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** An HTTP client that acts as a browser without JavaScript or as an API client. It keeps cookies and does not follow redirects. */
public final class TestClient {
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    private final Site site;
    private final Map<String, String> headers;
    private final Map<String, String> cookies;

    TestClient(Site site) {
        this(site, Map.of(), new ConcurrentHashMap<>());
    }

    private TestClient(Site site, Map<String, String> headers, Map<String, String> cookies) {
        this.site = site;
        this.headers = headers;
        this.cookies = cookies;
    }

    /** Returns a client that shares this one's cookies and sends one more header. */
    public TestClient with(String header, String value) {
        Map<String, String> all = new HashMap<>(headers);
        all.put(header, value);
        return new TestClient(site, all, cookies);
    }

    public TestClient withToken(String token) {
        return with("Authorization", "Bearer " + token);
    }

    public Map<String, String> cookies() {
        return cookies;
    }

    /** Takes a path below the site's base, or an absolute URL. */
    public TestResponse get(String address) {
        return send("GET", address);
    }

    public TestResponse post(String address, Map<String, ?> json) {
        return send(
                "POST",
                address,
                "application/json",
                Json.createObjectBuilder(json).build().toString());
    }

    public TestResponse put(String address, Map<String, ?> json) {
        return send(
                "PUT",
                address,
                "application/json",
                Json.createObjectBuilder(json).build().toString());
    }

    public TestResponse delete(String address) {
        return send("DELETE", address);
    }

    public TestResponse postForm(String address, Map<String, String> fields) {
        return postForm(address, fields.entrySet());
    }

    /** Sends a form in which a name may be repeated. */
    public TestResponse postForm(String address, Collection<Map.Entry<String, String>> fields) {
        String body = fields.stream()
                .map(field -> field.getKey() + "="
                        + URLEncoder.encode(field.getValue().replaceAll("\r?\n", "\r\n"), UTF_8))
                .collect(joining("&"));
        return send("POST", address, "application/x-www-form-urlencoded", body);
    }

    /** Sends a multipart body, as browsers and {@code curl -F} do. */
    public TestResponse upload(String method, String address, List<FormPart> parts) {
        return with("Content-Type", FormPart.CONTENT_TYPE)
                .send(method, address, HttpRequest.BodyPublishers.ofByteArray(FormPart.body(parts)));
    }

    public TestResponse signIn(String login, String password) {
        return get("/auth/login").submit(Map.of("username", login, "password", password));
    }

    public TestResponse send(String method, String address) {
        return send(method, address, HttpRequest.BodyPublishers.noBody());
    }

    public TestResponse send(String method, String address, String contentType, String body) {
        return with("Content-Type", contentType).send(method, address, HttpRequest.BodyPublishers.ofString(body));
    }

    public TestResponse send(String method, String address, HttpRequest.BodyPublisher body) {
        URI url = URI.create(address.startsWith("/") ? site.base() + address : address);
        String target = url.getRawPath() + (url.getRawQuery() == null ? "" : "?" + url.getRawQuery());
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + site.port() + target))
                .timeout(Duration.ofSeconds(60))
                .header("Host", url.getRawAuthority())
                .method(method, body);
        headers.forEach(request::setHeader);
        if (!cookies.isEmpty()) {
            request.header(
                    "Cookie", cookies.entrySet().stream().map(Object::toString).collect(joining("; ")));
        }
        try {
            HttpResponse<byte[]> httpResponse = HTTP.send(request.build(), HttpResponse.BodyHandlers.ofByteArray());
            httpResponse.headers().allValues("Set-Cookie").forEach(this::storeCookie);
            TestResponse response = new TestResponse(this, url.toString(), httpResponse);
            OpenApiValidator.check(
                    method,
                    url.getRawPath()
                            .substring(Math.min(
                                    site.contextPath().length(),
                                    url.getRawPath().length())),
                    response);
            return response;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private void storeCookie(String header) {
        String[] cookie = header.split(";")[0].split("=", 2);
        if (header.contains("Max-Age=0")) {
            cookies.remove(cookie[0]);
        } else {
            cookies.put(cookie[0], cookie[1]);
        }
    }
}
