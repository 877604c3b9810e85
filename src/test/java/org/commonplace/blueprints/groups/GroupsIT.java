package org.commonplace.blueprints.groups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonNumber;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GroupsIT extends SiteTest {
    private TestMember maker;
    private TestMember member;
    private TestResponse group;
    private String address;

    @BeforeEach
    void makeGroup() {
        maker = site.newMember();
        member = site.newMember();
        group = maker.makeGroup(Site.unique("Cousins "), member);
        address = group.header("Location");
    }

    @Test
    void onlyItsMembersAndTheAdminsKnowOfAGroup() {
        TestMember outsider = site.newMember();

        assertThat(member.api().get(address).strings("members")).containsExactly(maker.username(), member.username());
        assertThat(site.admin().api().get("/api/v2/groups").fieldOfEach("groups", "name"))
                .contains(group.string("name"));
        assertThat(outsider.api().get("/api/v2/groups").fieldOfEach("groups", "name"))
                .isEmpty();
        Stream.of("", "/entries")
                .forEach(part -> outsider.api().get(address + part).expect(404));
        Stream.of("", "/members", "/settings")
                .forEach(part ->
                        outsider.browser().get(group.string("url") + part).expect(404));
        outsider.api().delete(address + "/members/" + outsider.username()).expect(404);
        assertThat(outsider.api()
                        .post("/api/v2/notes", Map.of("content", "Text", "group_ids", List.of(group.id())))
                        .expect(400)
                        .body())
                .isEqualTo(outsider.api()
                        .post("/api/v2/notes", Map.of("content", "Text", "group_ids", List.of(999_999)))
                        .body());
    }

    @Test
    void onlyAManagerAddsMembersAndAnAdminCannotGetIn() {
        TestMember admin = site.admin();
        maker.publishPost(Map.of(
                "group_ids", List.of(group.id(), maker.makeGroup("Other", admin).id())));

        for (TestMember actor : List.of(member, admin)) {
            actor.api().send("PUT", address + "/members/" + admin.username()).expect(403);
            actor.api().send("PUT", address + "/managers/" + member.username()).expect(403);
            actor.api().delete(address + "/members/" + maker.username()).expect(403);
            actor.api().put(address, Map.of("name", "Mine")).expect(403);
        }
        admin.api()
                .post("/api/v2/invites", Map.of("group_ids", List.of(group.id())))
                .expect(400);
        assertThat(admin.api().get(address + "/entries").fieldOfEach("entries", "url"))
                .isEmpty();
        member.api().delete(address).expect(403);
        admin.api().delete(address).expect(204);
        assertThat(admin.api().get("/api/v2/admin/audit").body()).contains(group.string("name"));
    }

    @Test
    void aGroupAlwaysHasAManagerAndEndsWithItsLastMember() {
        TestMember third = site.newMember();
        maker.api().delete(address + "/managers/" + maker.username()).expect(409);
        maker.api().send("PUT", address + "/members/" + third.username()).expect(204);

        List<Integer> both = List.of(group.id(), maker.makeGroup("Alone").id());
        Stream.of("published", "draft")
                .forEach(status -> maker.publishPost(Map.of("group_ids", both, "status", status)));

        maker.api()
                .post("/api/v2/me/deletion", Map.of("password", Site.PASSWORD))
                .expect(204);

        assertThat(member.api().get(address).strings("managers")).containsExactly(member.username());
        member.api().send("PUT", address + "/managers/" + third.username()).expect(204);
        third.api().delete(address + "/managers/" + member.username()).expect(204);
        third.api().delete(address + "/members/" + member.username()).expect(204);
        third.api().delete(address + "/members/" + third.username()).expect(204);
        site.admin().api().get(address).expect(404);
    }

    @Test
    void aReaderIsNeverToldOfAnEntrysOtherGroups() {
        TestResponse other = maker.makeGroup(Site.unique("Surprise "));
        TestResponse post =
                maker.publishPost(Map.of("visibility", "groups", "group_ids", List.of(other.id(), group.id())));

        assertThat(groupIds(post)).containsExactly(group.id(), other.id());
        assertThat(groupIds(member.api().get(post.header("Location")))).containsExactly(group.id());
        assertThat(member.browser().get(post.string("url")).body())
                .contains(group.string("name"))
                .doesNotContain(other.string("name"));
        assertThat(Zips.read(maker.api().get("/api/v2/me/export").bytes()).entrySet())
                .filteredOn(file -> file.getKey().startsWith("posts/"))
                .singleElement()
                .satisfies(file -> assertThat(new String(file.getValue(), UTF_8))
                        .contains("visibility: groups", group.string("name"), other.string("name")));
    }

    @Test
    void deletingAGroupNeverWidensAnEntry() {
        int other = maker.makeGroup("Other").id();
        TestResponse one = maker.publishPost(Map.of("group_ids", List.of(group.id())));
        TestResponse both = maker.publishPost(Map.of("group_ids", List.of(group.id(), other)));

        maker.api().delete(address).expect(204);

        assertThat(maker.api().get(one.header("Location")).string("visibility")).isEqualTo("private");
        assertThat(groupIds(maker.api().get(both.header("Location")))).containsExactly(other);
    }

    @Test
    void anAuthorWhoHasLeftCanCorrectAnEntryButPublishNoOther() {
        TestResponse post = member.publishPost(Map.of("group_ids", List.of(group.id())));
        TestResponse scheduled =
                member.publishPost(Map.of("group_ids", List.of(group.id()), "publish_at", "2999-01-01T00:00:00Z"));
        member.browser()
                .get("/timeline/")
                .submit(Map.of("content", "Text", "visibility", "groups", "group_ids", String.valueOf(group.id())))
                .expect(303);

        member.api().delete(address + "/members/" + member.username()).expect(204);

        member.browser()
                .get("/blog/edit/" + post.id())
                .submit(Map.of("title", "Corrected"))
                .expect(303);
        assertThat(maker.api().get(post.header("Location")).string("title")).isEqualTo("Corrected");
        assertThat(member.api().get(scheduled.header("Location")).string("visibility"))
                .isEqualTo("private");
        member.api().put(post.header("Location"), Map.of("status", "draft")).expect(200);
        member.api().put(post.header("Location"), Map.of("status", "published")).expect(400);
        assertThat(member.browser().get("/blog/new").formValue("visibility")).isEqualTo("private");
    }

    @Test
    void everyFormAddressesAGroupAndTheNextOneStartsThere() {
        Map<String, Map<String, String>> forms = Map.of(
                "/timeline/", Map.of("content", "Text"),
                "/blog/new", Map.of("title", "Title", "content", "Text"),
                "/photos/albums/new", Map.of("title", "Title"),
                "/recipes/new", Map.of("title", "Title", "steps", "Stir."),
                "/snippets/new", Map.of("content", "Text"));
        TestResponse form = member.browser().get("/timeline/");
        assertThat(form.formValue("visibility")).isEqualTo("public");

        form.submit(Map.of("content", "Text", "group_ids", String.valueOf(group.id())))
                .expect(400)
                .submit(Map.of("visibility", "groups"))
                .expect(303);
        member.api()
                .post(
                        "/api/v2/notes",
                        Map.of("content", "A program does not choose for the forms", "visibility", "public"))
                .expect(201);
        forms.forEach(
                (page, fields) -> member.browser().get(page).submit(fields).expect(303));
        member.browser()
                .get("/photos/new")
                .submit(
                        "main form",
                        Map.of("new_album", "Album"),
                        List.of(FormPart.file("file", "a.jpg", SampleImages.jpeg(8, 8))))
                .expect(303);
        member.browser()
                .get("/recipes/import")
                .submit(
                        Map.of(
                                "html",
                                "<script type=application/ld+json>{\"@type\": \"Recipe\", \"name\": \"Tea\", \"recipeIngredient\": [\"tea\"]}</script>"))
                .expect(303);

        assertThat(maker.api().get(address + "/entries").fieldOfEach("entries", "kind"))
                .containsExactlyInAnyOrder(
                        "note", "note", "post", "album", "album", "photo", "recipe", "recipe", "snippet");
        assertThat(maker.api().get(address + "/entries?grouped=true").fieldOfEach("entries", "kind"))
                .hasSize(8)
                .doesNotContain("photo");
        assertThat(maker.browser().get(group.string("url")).html().select(".card"))
                .hasSize(8);
    }

    @Test
    void aCopyIsPrivateAndAnotherGroupDoesNotGetTheHistory() {
        TestMember later = site.newMember();
        TestResponse snippet = maker.api()
                .send("POST", "/api/v2/snippets/raw?name=a.txt&group_ids=" + group.id(), "text/plain", "secret")
                .expect(201);
        String url = snippet.header("Location");
        maker.api()
                .put(url, Map.of("files", List.of(Map.of("name", "a.txt", "content", "harmless"))))
                .expect(200);

        assertThat(member.api().send("POST", url + "/forks").expect(201).string("visibility"))
                .isEqualTo("private");
        member.api().get(url + "/revisions/1").expect(200);
        maker.api()
                .put(
                        url,
                        Map.of(
                                "group_ids",
                                List.of(
                                        group.id(),
                                        maker.makeGroup("Other", later).id())))
                .expect(200);
        later.api().get(url).expect(200);
        later.api().get(url + "/revisions/1").expect(404);
    }

    @Test
    void theLimitsAreNamed() {
        List<Integer> ids = IntStream.range(1, 100)
                .mapToObj(i -> maker.makeGroup("Group " + i).id())
                .toList();

        assertThat(maker.api()
                        .post("/api/v2/groups", Map.of("name", "Last"))
                        .expect(400)
                        .string("message"))
                .contains("100 groups");
        member.api()
                .send("PUT", member.makeGroup("Other").header("Location") + "/members/" + maker.username())
                .expect(400);
        maker.publishPost(Map.of("group_ids", ids.subList(0, 20)));
        assertThat(maker.api()
                        .post("/api/v2/notes", Map.of("content", "Text", "group_ids", ids.subList(0, 21)))
                        .expect(400)
                        .string("message"))
                .contains("20 groups");
        maker.api()
                .post("/api/v2/notes", Map.of("content", "Text", "visibility", "groups"))
                .expect(400);
        maker.api().post("/api/v2/groups", Map.of("name", " ")).expect(400);
    }

    @Test
    void thePagesMakeFillRenameLeaveAndDeleteAGroup() {
        TestResponse members =
                maker.browser().get("/groups").submit(Map.of("name", "Walkers")).followRedirect();
        String page = members.url().replaceFirst("/members$", "");

        maker.browser()
                .get(members.url() + "?q=" + member.username())
                .submit(".candidates form", Map.of())
                .followRedirect()
                .submit("form[action$=role]", Map.of())
                .expect(303);
        TestResponse renamed = member.browser()
                .get(page + "/settings")
                .submit(Map.of("name", "Hikers"))
                .followRedirect();
        maker.browser()
                .get(page + "/settings")
                .submit("form[action$=remove]", Map.of())
                .expect(303);

        assertThat(renamed.selectText("h1")).isEqualTo("Hikers");
        maker.browser().get(page).expect(404);
        member.browser()
                .get(page + "/settings")
                .submit("form[action$=delete]", Map.of())
                .expect(303);
        member.browser().get(page).expect(404);
    }

    private static List<Integer> groupIds(TestResponse entry) {
        return entry.json().getJsonArray("group_ids").getValuesAs(JsonNumber::intValue);
    }
}
