package org.commonplace.testing;

import jakarta.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Route;
import org.commonplace.kit.UrlPaths;

/** Creates one item of each kind that a member can own, for tests that call every route. Every entry is at its second version. */
public final class RouteFixtures {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    private final TestMember owner;
    private final List<TestResponse> entries;
    private final TestResponse comment;
    private final TestResponse group;
    private final String fileName;

    public RouteFixtures(TestMember owner) {
        this(owner, "Sample", "sample.txt");
    }

    /** Puts the text into every field that accepts text. */
    public RouteFixtures(TestMember owner, String text, String fileName) {
        this.owner = owner;
        this.fileName = fileName;
        TestClient api = owner.api();
        List<String> tags = List.of("sample");
        TestResponse album = api.post("/api/v2/albums", Map.of("title", text, "description", text, "tags", tags));
        entries = List.of(
                owner.publishPost(Map.of("title", text, "content", text, "tags", tags)),
                owner.publishNote(text),
                album,
                api.upload(
                        "POST",
                        "/api/v2/photos",
                        List.of(
                                FormPart.file("file", fileName, SampleImages.jpeg(600, 400)),
                                FormPart.text("title", text),
                                FormPart.text("alt", text),
                                FormPart.text(
                                        "album_id",
                                        String.valueOf(album.expect(201).id())))),
                api.post(
                        "/api/v2/snippets",
                        Map.of("title", text, "files", List.of(Map.of("name", fileName, "content", "1")))),
                api.post(
                        "/api/v2/recipes",
                        Map.of(
                                "title",
                                text,
                                "description",
                                text,
                                "servings",
                                2,
                                "makes",
                                text,
                                "source_name",
                                text,
                                "ingredients",
                                List.of("2 cups " + text),
                                "steps",
                                List.of(text))));
        entries.forEach(entry -> api.put(
                        entry.expect(201).header("Location"),
                        Map.of("files", List.of(Map.of("name", fileName, "content", text))))
                .expect(200));
        comment = owner.comment(entries.get(0), text);
        group = owner.makeGroup(Texts.excerpt(text, 79));
        api.send("PUT", "/api/v2/shopping-list/" + entry("recipe").id()).expect(204);
    }

    public static boolean isApi(Route route) {
        return route.endpoint().startsWith("api.");
    }

    /** Returns the route's path with this value in place of each path variable. */
    public static String pathWith(Route route, String value) {
        return route.path().replaceAll("\\{.*?}", value);
    }

    /** Returns all routes except those of the API's second, unversioned mount. */
    public static List<Route> routes() {
        return SampleConfig.fullRegistry().routes().stream()
                .filter(route -> !route.endpoint().startsWith("api.unversioned"))
                .toList();
    }

    /** Sends the request as the member: with a bearer token to the API, or with a session and a CSRF token to a page. */
    public static TestResponse send(TestMember member, Route route, String address, Map<String, ?> fields) {
        if (route.verb().equals("GET")) {
            return (isApi(route) ? member.api() : member.browser()).get(address);
        }
        if (isApi(route)) {
            return member.api()
                    .send(
                            route.verb(),
                            address,
                            "application/json",
                            Json.createObjectBuilder(fields).build().toString());
        }
        Map<String, String> form = new HashMap<>();
        fields.forEach((name, value) -> form.put(name, String.valueOf(value)));
        return member.browser().with("X-CSRF-Token", member.csrfToken()).postForm(address, form);
    }

    public TestResponse group() {
        return group;
    }

    public TestResponse entry(String kind) {
        return entries.stream()
                .filter(entry -> entry.string("kind").equals(kind))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the route's path filled in for each of the entries. Most of them are of the wrong kind for the route. */
    public List<String> addresses(Route route) {
        return addresses(route.path());
    }

    public List<String> addresses(String path) {
        return (path.contains("/groups/") ? Stream.of(group) : entries.stream())
                .map(entry -> VARIABLE.matcher(path)
                        .replaceAll(variable -> UrlPaths.encode(
                                switch (variable.group(1)) {
                                    case "id" -> String.valueOf(entry.id());
                                    case "comment" -> String.valueOf(comment.id());
                                    case "username" -> owner.username();
                                    case "uuid" ->
                                        entry("photo")
                                                .json()
                                                .getJsonObject("urls")
                                                .getString("display")
                                                .replaceAll(".*/media/|/.*", "");
                                    case "rendition" -> "original";
                                    case "name" -> fileName;
                                    case "number" -> "2";
                                    case "slug", "tag" -> "sample";
                                    default ->
                                        throw new AssertionError("Give RouteFixtures a value for " + variable.group());
                                })))
                .distinct()
                .toList();
    }

    /** Returns everything that the owner can read about these items, so that a test can detect a change. */
    public List<String> snapshot() {
        return Stream.concat(
                        entries.stream().map(entry -> entry.header("Location")),
                        Stream.of(
                                comment.header("Location"),
                                entry("snippet").header("Location") + "/revisions",
                                "/api/v2/me",
                                group.header("Location")))
                .map(address -> owner.api().get(address).body())
                .toList();
    }
}
