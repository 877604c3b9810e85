package org.commonplace.testing;

import jakarta.json.Json;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.text.Texts;
import org.commonplace.kit.Route;
import org.commonplace.kit.UrlPaths;

/** Creates one item of each kind that a member can own, for tests that call every route. Every entry is at its second version. */
public final class RouteFixtures {
    private static final Pattern VARIABLE = Pattern.compile("\\{(\\w+)}");

    private static final List<String> TAGS = List.of("sample");

    private final TestMember owner;
    private final List<TestResponse> entries = new ArrayList<>();
    private final TestResponse upload;
    private final TestResponse comment;
    private final TestResponse group;
    private final TestResponse deleted;
    private final TestImport moving;
    private final KitchenFixtures kitchen;
    private final String fileName;

    public RouteFixtures(TestMember owner) {
        this(owner, "Sample", "sample.txt");
    }

    /** Puts the text into every field that accepts text. */
    public RouteFixtures(TestMember owner, String text, String fileName) {
        this(owner, text, fileName, "");
    }

    /** Creates a post, and of the other entries only those that the route's blueprint has. That is several times quicker. */
    public RouteFixtures(TestMember owner, Route route) {
        this(owner, "Sample", "sample.txt", route.path());
    }

    private RouteFixtures(TestMember owner, String text, String fileName, String path) {
        this.owner = owner;
        this.fileName = fileName;
        TestClient api = owner.api();
        Predicate<String> wanted =
                names -> path.isEmpty() || Pattern.compile(names).matcher(path).find();
        entries.add(owner.publishPost(Map.of("title", text, "content", "1", "tags", TAGS)));
        addNoteAndPage(text, wanted);
        if (wanted.test("album|photo|media")) {
            addAlbumWithPhoto(text);
        }
        if (wanted.test("snippet")) {
            entries.add(api.post(
                    "/api/v2/snippets",
                    Map.of("title", text, "files", List.of(Map.of("name", fileName, "content", "1")))));
        }
        if (wanted.test("recipe|shopping|meal")) {
            entries.add(api.post(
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
                                    List.of("1")))
                    .expect(201));
            api.send("PUT", "/api/v2/shopping-list/" + entry("recipe").id()).expect(204);
        }
        if (wanted.test("event")) {
            addEvent(text);
        }
        editEach(text);
        kitchen = wanted.test("lists|meal") ? new KitchenFixtures(owner, entry("recipe"), text) : null;
        deleted = wanted.test("trash") ? owner.publishPost(Map.of("title", text, "content", text)) : null;
        if (deleted != null) {
            api.delete(deleted.header("Location")).expect(204);
        }
        comment = owner.comment(entries.get(0), text);
        group = owner.makeGroup(Texts.excerpt(text, 79));
        upload = wanted.test("upload")
                ? api.post("/api/v2/uploads", Map.of("name", fileName, "size", 100_000))
                        .expect(201)
                : null;
        moving = wanted.test("imports/\\{") ? addImport(text, path) : null;
    }

    private void editEach(String text) {
        entries.forEach(entry -> owner.api()
                .put(
                        entry.expect(201).header("Location"),
                        switch (entry.string("kind")) {
                            case "post", "event" -> Map.of("content", text);
                            case "recipe" -> Map.of("steps", List.of(text));
                            default -> Map.of("files", List.of(Map.of("name", fileName, "content", text)));
                        })
                .expect(200));
    }

    /** Its second date has been moved. That counts as an edit, so it is at its third version. */
    private void addEvent(String text) {
        TestResponse event =
                owner.publishEvent(Map.of("title", text, "place", text, "repeat", "FREQ=WEEKLY;COUNT=3", "tags", TAGS));
        entries.add(event);
        owner.api()
                .put(event.header("Location") + "/reply", Map.of("answer", "yes"))
                .expect(200);
        owner.api()
                .put(event.header("Location") + "/occurrences/2087-03-25", Map.of("starts_at", "2087-03-26T18:00"))
                .expect(200);
    }

    /** It waits for its confirmation, unless the route needs one that is done. */
    private TestImport addImport(String text, String path) {
        String uuid = TestImport.upload(owner.api(), fileName, SampleExport.ghost(text));
        boolean isDone = path.endsWith("/undo");
        String address = owner.api()
                .post("/api/v2/imports", Map.of("uploads", List.of(uuid), "start", isDone))
                .expect(201)
                .header("Location");
        return new TestImport(owner.api(), address).expect(isDone ? "done" : "ready");
    }

    private void addNoteAndPage(String text, Predicate<String> wanted) {
        if (wanted.test("note")) {
            entries.add(owner.publishNote(text));
        }
        if (wanted.test("pages")) {
            entries.add(owner.api().post("/api/v2/pages", Map.of("title", text, "content", text)));
        }
    }

    private void addAlbumWithPhoto(String text) {
        TestResponse album = owner.api()
                .post("/api/v2/albums", Map.of("title", text, "description", text, "tags", TAGS))
                .expect(201);
        entries.add(album);
        entries.add(owner.api()
                .upload(
                        "POST",
                        "/api/v2/photos",
                        List.of(
                                FormPart.file("file", fileName, SampleImages.jpeg(600, 400)),
                                FormPart.text("title", text),
                                FormPart.text("alt", text),
                                FormPart.text("album_id", String.valueOf(album.id())))));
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
        if (KitchenFixtures.isFor(path)) {
            return List.of(kitchen.address(path));
        }
        if (path.contains("/imports/{id}")) {
            return List.of(path.replace("{id}", moving.address().replaceFirst(".*/", "")));
        }
        return (path.contains("/groups/")
                        ? Stream.of(group)
                        : path.contains("/trash/") ? Stream.of(deleted) : entries.stream())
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
                                    case "upload" -> upload.string("uuid");
                                    case "rendition" -> "original";
                                    case "date" -> "2087-03-25";
                                    case "name" -> fileName;
                                    case "number" -> path.contains("/snippets/") ? "2" : "1";
                                    case "slug", "tag" -> "sample";
                                    default ->
                                        throw new AssertionError("Give RouteFixtures a value for " + variable.group());
                                })))
                .distinct()
                .toList();
    }

    /** Returns everything that the owner can read about these items, so that a test can detect a change. */
    public List<String> snapshot() {
        return Stream.of(
                        entries.stream().map(entry -> entry.header("Location")),
                        entries.stream()
                                .filter(entry -> entry.string("kind").matches("snippet|post|recipe"))
                                .map(entry -> entry.header("Location") + "/revisions"),
                        Stream.of(comment, group, upload)
                                .filter(Objects::nonNull)
                                .map(made -> made.header("Location")),
                        Stream.ofNullable(kitchen).flatMap(KitchenFixtures::locations),
                        Stream.ofNullable(moving).map(TestImport::address),
                        Stream.of("/api/v2/me", "/api/v2/trash"))
                .flatMap(addresses -> addresses)
                .map(address -> owner.api().get(address).body())
                .toList();
    }

    /** Returns the id of the photo as a list, or an empty list if none was created. */
    public List<Integer> photoIds() {
        return entries.stream()
                .filter(entry -> entry.string("kind").equals("photo"))
                .map(TestResponse::id)
                .toList();
    }
}
