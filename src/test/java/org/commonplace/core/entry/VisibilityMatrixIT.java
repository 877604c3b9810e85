package org.commonplace.core.entry;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.BackgroundWriter;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tests each visibility and status, for each kind of reader, in every place where an entry can appear. */
@Tag("database")
class VisibilityMatrixIT extends SiteTest {
    private static final List<String> READERS = List.of("owner", "follower", "pending", "member", "admin", "stranger");
    private static final List<String> GROUP_READERS =
            List.of("owner", "insider", "former", "follower", "admin", "stranger");
    private static Map<String, TestMember> members;
    private static TestMember writingMember;
    private BackgroundWriter writer;

    /** The condition under which a page or an API response shows an entry. A reader who may not read the entry never sees it. */
    private enum ShowRule {
        IF_READABLE,
        IF_PUBLISHED,
        IF_FOLLOWED,
        IF_PUBLIC
    }

    private record Surface(ShowRule shows, String... paths) {}

    /** The owner reads first, so the others get whatever that has left in the caches. */
    @BeforeEach
    void gatherOnceAndStartWriting() {
        if (members == null) {
            TestMember owner = site.newMember();
            members = Map.of(
                    "owner",
                    owner,
                    "follower",
                    site.newMember(),
                    "pending",
                    site.newMember(),
                    "member",
                    site.newMember(),
                    "admin",
                    site.admin(),
                    "insider",
                    site.newMember(),
                    "former",
                    site.newMember());
            writingMember = site.newMember();
            owner.acceptFollower(members.get("follower").follow(owner));
            members.get("pending").follow(owner);
            // A follow in the other direction grants no access.
            members.get("member").acceptFollower(owner.follow(members.get("member")));
        }
        writer = new BackgroundWriter(writingMember, () -> {});
    }

    @AfterEach
    void stopWriting() {
        writer.close();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            posts, public,    published, owner follower pending member admin stranger
            posts, unlisted,  published, owner
            posts, members,   published, owner follower pending member admin
            posts, followers, published, owner follower
            posts, private,   published, owner
            posts, public,    draft,     owner
            posts, public,    scheduled, owner
            notes, public,    published, owner follower pending member admin stranger
            notes, followers, published, owner follower
            snippets, public, published, owner follower pending member admin stranger
            snippets, followers, published, owner follower
            photos, public,   published, owner follower pending member admin stranger
            recipes, members, published, owner follower pending member admin
            photos, unlisted, published, owner
            posts, groups, published, owner insider
            notes, groups, published, owner insider
            snippets, groups, published, owner insider
            photos, groups, published, owner insider
            albums, groups, published, owner insider
            recipes, groups, published, owner insider
            events, groups, published, owner insider
            events, public, published, owner follower pending member admin stranger
            events, followers, published, owner follower
            events, unlisted, published, owner
            events, members, deleted, nobody
            posts, groups, draft, owner
            posts, public, deleted, nobody
            photos, public, deleted, nobody
            albums, groups, deleted, nobody
            posts, deleted group, published, owner
            photos, deleted group, published, owner
            """)
    void anEntryShowsToItsReadersAlone(String kind, String visibility, String status, String readers) {
        List<String> everyone = visibility.contains("group") ? GROUP_READERS : READERS;
        Map<String, Integer> totalsBefore = everyone.stream().collect(toMap(who -> who, who -> total(who, kind)));
        JsonObject figuresBefore = figures();
        String word = Site.unique("w");
        TestResponse entry = writeFor(visibility, kind, status, word);
        boolean published = status.equals("published");

        for (String who : everyone) {
            boolean readable = List.of(readers.split(" ")).contains(who);
            Map<ShowRule, Boolean> expected = Map.of(
                    ShowRule.IF_READABLE, readable,
                    ShowRule.IF_PUBLISHED, readable && published,
                    ShowRule.IF_FOLLOWED,
                            readable
                                    && published
                                    && List.of("owner", "follower", "pending").contains(who),
                    ShowRule.IF_PUBLIC, published && visibility.equals("public"));
            for (Surface surface : surfaces(kind, entry, word, who)) {
                for (String path : surface.paths()) {
                    TestResponse response = client(who, path)
                            .get(path)
                            .expect(surface.shows() == ShowRule.IF_READABLE && !readable ? 404 : 200);
                    assertThat(response.body()
                                    .contains(
                                            path.contains("sitemap")
                                                    ? "<loc>"
                                                            + entry.string("url")
                                                                    .split("\\?")[0] + "<"
                                                    : "secret " + word))
                            .as("%s at %s", who, path)
                            .isEqualTo(expected.get(surface.shows()));
                }
            }
            assertThat(total(who, kind) - totalsBefore.get(who))
                    .as("the total for %s", who)
                    .isEqualTo(readable && published ? 1 : 0);
            checkResponding(who, entry, readable);
            checkPicture(who, entry, readable);
        }
        JsonObject figuresAfter = figures();
        assertThat(Stream.of("entries", "comments").map(name -> figuresAfter.getInt(name) - figuresBefore.getInt(name)))
                .containsOnly(readers.contains("admin") ? 1 : 0);
    }

    private TestResponse writeFor(String visibility, String kind, String status, String word) {
        if (status.equals("deleted")) {
            TestResponse entry = writeFor(visibility, kind, "published", word);
            members.get("owner").api().delete(entry.header("Location")).expect(204);
            return entry;
        }
        return visibility.contains("group")
                ? writeForGroup(kind, status, word, visibility.startsWith("deleted"))
                : write(kind, Map.of("visibility", visibility), status, word);
    }

    /** The former member is in the group when the entry is published, and is notified of it. */
    private TestResponse writeForGroup(String kind, String status, String word, boolean deleteGroup) {
        TestMember owner = members.get("owner");
        TestMember former = members.get("former");
        TestResponse group = owner.makeGroup("Sample group", members.get("insider"), former);
        TestResponse entry =
                write(kind, Map.of("visibility", "groups", "group_ids", List.of(group.id())), status, word);
        former.api().get(entry.header("Location")).expect(status.equals("published") ? 200 : 404);
        former.api()
                .delete(group.header("Location") + "/members/" + former.username())
                .expect(204);
        if (deleteGroup) {
            owner.api().delete(group.header("Location")).expect(204);
        }
        return entry;
    }

    /** Creates an entry with one comment. It mentions every reader if its kind supports mentions. */
    private TestResponse write(String kind, Map<String, Object> audience, String status, String word) {
        String mentions = members.values().stream()
                .map(member -> " @" + member.username())
                .collect(joining());
        Map<String, Object> fields = new HashMap<>(Map.of(
                "title", "secret " + word, "content", "secret " + word + " #t" + word + mentions, "status", status));
        fields.putAll(audience);
        if (status.equals("scheduled")) {
            fields.put("publish_at", "2999-01-01T00:00:00Z");
        }
        TestMember owner = members.get("owner");
        Map<String, String> upload = new HashMap<>(Map.of("title", "secret " + word, "tags", "t" + word));
        audience.forEach((name, value) -> upload.put(name, value.toString().replaceAll("[\\[\\]]", "")));
        if (!kind.equals("posts") && !kind.equals("notes")) {
            fields.put("steps", List.of("Stir."));
            fields.put("starts_at", "2086-05-01");
            fields.put("tags", List.of("t" + word));
            fields.put("files", List.of(Map.of("content", "secret " + word)));
        }
        TestResponse entry = kind.equals("photos")
                ? owner.uploadPhoto(SampleImages.jpeg(8, 8), upload)
                : owner.api().post("/api/v2/" + kind, fields);
        entry.expect(201);
        owner.comment(entry, "secret " + word);
        return entry;
    }

    private List<Surface> surfaces(String kind, TestResponse entry, String word, String who) {
        String author = entry.string("author");
        String generic = "/entries/" + entry.id();
        List<Surface> surfaces = new ArrayList<>(List.of(
                new Surface(
                        ShowRule.IF_READABLE,
                        entry.string("url").split("\\?")[0],
                        generic,
                        "/api/v2/" + kind + "/" + entry.id(),
                        "/api/v2" + generic,
                        "/api/v2" + generic + "/comments"),
                new Surface(
                        ShowRule.IF_PUBLISHED,
                        "/",
                        "/timeline/all",
                        "/tags/t" + word,
                        "/users/" + author,
                        "/search?q=" + word,
                        "/api/v2/search?q=" + word,
                        "/api/v2/entries",
                        "/api/v2/" + kind,
                        "/api/" + kind),
                new Surface(
                        ShowRule.IF_PUBLIC,
                        "/feed.atom",
                        "/users/" + author + "/feed.atom",
                        "/tags/t" + word + "/feed.atom",
                        "/sitemap.xml")));
        if (kind.equals("posts")) {
            surfaces.add(new Surface(ShowRule.IF_PUBLISHED, "/blog/", "/api/v1/posts"));
            surfaces.add(new Surface(ShowRule.IF_PUBLIC, "/blog/feed.atom"));
        }
        if (!who.equals("stranger")) {
            surfaces.add(new Surface(ShowRule.IF_FOLLOWED, "/timeline/", "/api/v2/timeline"));
        }
        if (kind.equals("events")) {
            surfaces.addAll(eventSurfaces(entry, who));
        } else if (!kind.equals("posts") && !kind.equals("notes")) {
            surfaces.add(
                    new Surface(ShowRule.IF_PUBLISHED, kind.equals("albums") ? "/photos/albums" : "/" + kind + "/"));
        } else if (!who.equals("stranger") && !who.equals("owner")) {
            surfaces.add(new Surface(
                    ShowRule.IF_PUBLISHED, "/notifications", "/timeline/notifications", "/api/v2/notifications"));
        }
        if (who.equals("admin")) {
            surfaces.add(new Surface(ShowRule.IF_PUBLISHED, "/admin/moderation", "/admin/moderation/comments"));
        }
        return surfaces;
    }

    private List<Surface> eventSurfaces(TestResponse entry, String who) {
        Stream<String> feed = Stream.ofNullable(members.get(who))
                .map(member -> member.api().get("/api/v2/me/calendar").string("url"));
        Stream<String> lists = Stream.of(
                "/events/?from=2086-05-01",
                "/events/month?month=2086-05",
                "/api/v2/events/occurrences?from=2086-05-01&to=2086-05-01");
        return List.of(
                new Surface(ShowRule.IF_READABLE, "/events/" + entry.id() + "/event.ics"),
                new Surface(ShowRule.IF_PUBLISHED, Stream.concat(feed, lists).toArray(String[]::new)));
    }

    private void checkResponding(String who, TestResponse entry, boolean readable) {
        if (!who.equals("stranger")) {
            String path = "/api/v2/entries/" + entry.id();
            TestClient api = members.get(who).api();
            api.send("PUT", path + "/like").expect(readable ? 204 : 404);
            TestResponse comment =
                    api.post(path + "/comments", Map.of("content", "Hello")).expect(readable ? 201 : 404);
            if (readable) {
                api.delete(comment.header("Location")).expect(204);
            }
        }
    }

    private void checkPicture(String who, TestResponse entry, boolean readable) {
        if (entry.string("kind").equals("photo")) {
            String thumbnail = entry.json().getJsonObject("urls").getString("thumbnail");
            client(who, thumbnail).get(thumbnail.split("\\?")[0]).expect(readable ? 200 : 404);
        }
    }

    private JsonObject figures() {
        return members.get("admin").api().get("/api/v2/admin/statistics").json();
    }

    private int total(String who, String kind) {
        return client(who, "/api").get("/api/v2/" + kind).json().getInt("total");
    }

    private TestClient client(String who, String path) {
        if (who.equals("stranger")) {
            return site.anonymous();
        }
        return path.startsWith("/api")
                ? members.get(who).api()
                : members.get(who).browser();
    }
}
