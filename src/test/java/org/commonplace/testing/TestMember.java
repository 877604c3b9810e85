package org.commonplace.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A test account with an API client and a browser client, each of which signs in when it is first used. */
public final class TestMember {
    private final Site site;
    private final String username;
    private String token;
    private TestClient browser;
    private String csrfToken;

    public TestMember(Site site, String username) {
        this.site = site;
        this.username = username;
    }

    public String username() {
        return username;
    }

    public String email() {
        return username + "@example.org";
    }

    public TestClient api() {
        return site.anonymous().withToken(token());
    }

    public synchronized String token() {
        if (token == null) {
            token = site.anonymous()
                    .post("/api/v2/tokens", Map.of("username", username, "password", Site.PASSWORD))
                    .expect(200)
                    .string("token");
        }
        return token;
    }

    public synchronized TestClient browser() {
        if (browser == null) {
            browser = newBrowser();
        }
        return browser;
    }

    public synchronized String csrfToken() {
        if (csrfToken == null) {
            csrfToken = browser().get("/auth/logout").formValue("csrf_token");
        }
        return csrfToken;
    }

    public TestClient newBrowser() {
        TestClient client = site.anonymous();
        client.signIn(username, Site.PASSWORD).expect(303);
        return client;
    }

    /** Writes a post through the API. Fields that are not given get sample values. */
    public TestResponse publishPost(Map<String, ?> fields) {
        Map<String, Object> post = new HashMap<>(Map.of("title", Site.unique("Post "), "content", "Sample text"));
        post.putAll(fields);
        return api().post("/api/v2/posts", post).expect(201);
    }

    public TestResponse publishNote(String content) {
        return api().post("/api/v2/notes", Map.of("content", content)).expect(201);
    }

    /** Uploads a photo through the API. The status of the response is not checked. */
    public TestResponse uploadPhoto(byte[] picture, Map<String, String> fields) {
        List<FormPart> parts = new ArrayList<>(List.of(FormPart.file("file", "sample.jpg", picture)));
        fields.forEach((name, value) -> parts.add(FormPart.text(name, value)));
        return api().upload("POST", "/api/v2/photos", parts);
    }

    public TestResponse comment(TestResponse entry, String content) {
        return api().post("/api/v2/entries/" + entry.id() + "/comments", Map.of("content", content))
                .expect(201);
    }

    /** Makes a group of this member and the others. */
    public TestResponse makeGroup(String name, TestMember... others) {
        TestResponse group = api().post("/api/v2/groups", Map.of("name", name)).expect(201);
        Stream.of(others)
                .forEach(other -> api().send("PUT", group.header("Location") + "/members/" + other.username())
                        .expect(204));
        return group;
    }

    public TestMember follow(TestMember other) {
        api().send("PUT", "/api/v2/users/" + other.username() + "/follow").expect(204);
        return this;
    }

    public void acceptFollower(TestMember follower) {
        api().send("PUT", "/api/v2/me/followers/" + follower.username()).expect(204);
    }

    /** By default it is on a Tuesday in the far future, at six in the evening in Berlin. */
    public TestResponse publishEvent(Map<String, ?> fields) {
        Map<String, Object> all = new HashMap<>(
                Map.of("title", "Sample event", "starts_at", "2087-03-18T18:00", "time_zone", "Europe/Berlin"));
        all.putAll(fields);
        return api().post("/api/v2/events", all).expect(201);
    }
}
