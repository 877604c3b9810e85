package org.commonplace.testing;

import jakarta.json.Json;
import java.net.http.HttpRequest;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/** Fills a site with data, so that every table has at least one row, except those that {@link ProtectedMember} fills. */
public final class FullDataSet {
    private FullDataSet() {}

    /** Returns the member who has rows in the most tables. */
    public static TestMember populate(Site site, CliRunner cli, MockGitHub gitHub, MockSite oldBlog, Path directory) {
        cli.run("demo").expectSuccess();
        cli.run("blog", "import-wordpress", SampleWordPressExport.write(directory, oldBlog), "--fetch-media")
                .expectSuccess();
        MockGitHub.Repository repository = gitHub.newRepository();
        repository.put(repository.issue(1, Instant.EPOCH, null));
        repository.milestones.add(Json.createObjectBuilder()
                .add("number", 1)
                .add("title", "One")
                .add("state", "open")
                .build());
        cli.run("projects", "add", repository.name()).expectSuccess();
        TestMember member = site.newMember();
        TestClient api = member.api();

        addSnippetAndAvatar(api);
        addVideoAndAttachment(member);
        addHistoryAndReplies(member);
        addAppearanceAndMenu(site.admin().api());
        addEventAndAnswer(member);
        TestImport.run(member, Map.of(), SampleExport.takeout(1).zip());
        api.send("PUT", "/api/v2/users/sample_cook/block").expect(204);
        api.put("/api/v2/me/notification-choices", Map.of("choices", List.of(Map.of("topic", "like", "site", false))))
                .expect(200);
        TestResponse recipe = api.post(
                        "/api/v2/recipes", Map.of("title", "Toast", "ingredients", List.of("1 slice bread")))
                .expect(201);
        member.browser()
                .get(recipe.string("url"))
                .submit("form[action*=shopping]", Map.of())
                .expect(303);
        new KitchenFixtures(member, recipe, "Sample");
        String group =
                String.valueOf(member.makeGroup("Sample group", site.admin()).id());
        member.browser()
                .get("/timeline/")
                .submit(Map.of("content", "For a group", "visibility", "groups", "group_ids", group))
                .expect(303);
        api.put("/api/v2/me", Map.of("digest", "weekly", "time_zone", "Asia/Tokyo"))
                .expect(200);
        api.send("POST", "/api/v2/me/visits").expect(200);
        addPushSubscription(site.newMember());
        site.admin().api().send("POST", "/api/v2/invites").expect(201);
        site.anonymous()
                .post("/api/v2/tokens", Map.of("username", "nobody", "password", "wrong"))
                .expect(401);
        Await.until(
                "the last letter is sent",
                () -> site.admin()
                        .browser()
                        .get("/admin/jobs")
                        .selectText(".letter[data-to=" + member.email() + "]")
                        .contains("verify"));
        return member;
    }

    private static void addAppearanceAndMenu(TestClient admin) {
        admin.put("/api/v2/admin/site", Map.of("accent", "#1d3f8f", "css", "h1 { color: navy }"))
                .expect(200);
        admin.upload("PUT", "/api/v2/admin/site/logo", List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(9, 9))))
                .expect(200);
        int page = admin.post("/api/v2/pages", Map.of("title", "Rules", "content", "Be on time."))
                .id();
        admin.send("PUT", "/api/v2/pages/menu/" + page).expect(204);
        admin.send("PUT", "/api/v2/entries/" + page + "/pin").expect(204);
    }

    private static void addSnippetAndAvatar(TestClient api) {
        api.with("Content-Type", "text/plain")
                .send(
                        "POST",
                        "/api/v2/snippets/raw?name=a.txt",
                        HttpRequest.BodyPublishers.ofString("é\r\n", StandardCharsets.UTF_16))
                .expect(201);
        api.upload("PUT", "/api/v2/me/avatar", List.of(FormPart.file("file", "me.jpg", SampleImages.jpeg(80, 80))))
                .expect(200);
    }

    private static void addVideoAndAttachment(TestMember member) {
        TestClient api = member.api();
        if (SampleVideos.canBeMade()) {
            String video = member.uploadPhoto(SampleVideos.phone(), Map.of())
                    .expect(201)
                    .header("Location");
            Await.until(
                    "the video is ready", () -> api.get(video).string("state").equals("ready"));
        }
        String attachment = api.upload(
                        "POST",
                        "/api/v2/attachments",
                        List.of(FormPart.file("file", "a.txt", SampleMetadata.ascii("text"))))
                .string("markdown");
        api.post(
                        "/api/v2/entries/" + member.publishNote(attachment).id() + "/comments",
                        Map.of("content", attachment, "share_files", true))
                .expect(201);
    }

    private static void addHistoryAndReplies(TestMember member) {
        TestClient api = member.api();
        TestResponse post = member.publishPost(Map.of());
        api.put(post.header("Location"), Map.of("content", "A second version")).expect(200);
        api.post(
                        "/api/v2/entries/" + post.id() + "/comments",
                        Map.of(
                                "content",
                                "A reply",
                                "reply_to",
                                member.comment(post, "A question").id()))
                .expect(201);
        TestResponse album =
                api.post("/api/v2/albums", Map.of("title", "In the bin")).expect(201);
        member.uploadPhoto(SampleImages.jpeg(9, 9), Map.of("album_id", String.valueOf(album.id())))
                .expect(201);
        api.delete(album.header("Location") + "?photos=delete").expect(204);
    }

    /** The member is never notified, so the address is never called. */
    private static void addPushSubscription(TestMember member) {
        member.api()
                .post(
                        "/api/v2/push-subscriptions",
                        Map.of("endpoint", "http://127.0.0.1:" + Ports.free() + "/", "keys", MockPushService.KEYS))
                .expect(201);
    }

    private static void addEventAndAnswer(TestMember member) {
        String event = member.publishEvent(Map.of("repeat", "FREQ=DAILY")).header("Location");
        member.api()
                .put(event + "/reply", Map.of("answer", "yes", "occurrence", "2087-03-19"))
                .expect(200);
        member.api().get("/api/v2/me/calendar").expect(200);
    }
}
