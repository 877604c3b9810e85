package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlbumAudienceIT extends AlbumTestBase {
    @Test
    void inThePagesPhotosFollowTheirAlbumButOneForFewerPeopleStaysSo() {
        TestResponse album = album(Map.of());
        TestResponse usual = add(owner, album);
        TestResponse secret = add(owner, album, "private");

        edit(album, Map.of("visibility", "members"));
        site.anonymous().get(usual.string("url")).expect(404);
        site.anonymous().get(PhotosApiIT.url(usual, "download")).expect(404);
        edit(album, Map.of("visibility", "private"));
        edit(album, Map.of("visibility", "public"));
        assertThat(List.of(visibilityOf(usual), visibilityOf(secret))).containsExactly("public", "private");

        edit(album, Map.of("photos_too", "on"));
        assertThat(visibilityOf(secret)).isEqualTo("public");
    }

    @Test
    void makingASharedAlbumUnlistedSaysThatContributorsNeedTheLink() {
        TestResponse album = album(Map.of("shared", true));
        add(sibling, album);

        assertThat(edit(album, Map.of("visibility", "unlisted"))).contains("need the link");
        sibling.browser().get(album.string("url")).expect(404);
        assertThat(edit(album, Map.of("title", "Renamed"))).isEqualTo("Saved.");
    }

    @Test
    void inTheApiPhotosFollowOnlyOnRequest() {
        TestResponse album = album(Map.of());
        TestResponse photo = add(owner, album);
        owner.api()
                .put(album.header("Location"), Map.of("visibility", "members"))
                .expect(200);
        assertThat(visibilityOf(photo)).isEqualTo("public");
        apply(album, Map.of());
        assertThat(visibilityOf(photo)).isEqualTo("members");
    }

    @Test
    void ifOnePhotoCannotFollowTheAlbumDoesNotChangeEither() {
        TestResponse group = sibling.makeGroup("Left behind", owner);
        TestResponse album = album(Map.of("group_ids", List.of(group.id())));
        add(owner, album, "private");
        owner.api()
                .delete(group.header("Location") + "/members/" + owner.username())
                .expect(204);

        owner.api()
                .put(album.header("Location"), Map.of("title", "Changed", "apply_to_photos", true))
                .expect(400);
        assertThat(owner.api().get(album.header("Location")).string("title")).isEqualTo(album.string("title"));
    }

    @Test
    void aContributedPhotoIsNarrowedButNeverWidenedBeyondWhatItsAuthorChose() {
        TestResponse album = album(Map.of("visibility", "members", "shared", true));
        TestResponse photo = add(sibling, album);
        int both = owner.makeGroup("Both", sibling).id();
        int alone = owner.makeGroup("Alone").id();

        List<String> seen = Stream.<Map<String, ?>>of(
                        Map.of("visibility", "public"),
                        Map.of("visibility", "unlisted"),
                        Map.of("visibility", "followers"),
                        Map.of("group_ids", List.of(both, alone), "visibility", "groups"),
                        Map.of("visibility", "private"),
                        Map.of("visibility", "public"))
                .map(audience -> {
                    apply(album, audience);
                    return visibilityOf(photo);
                })
                .toList();
        assertThat(seen).containsExactly("members", "private", "private", "groups", "private", "members");

        batch(photo, Map.of("visibility", "public")).expect(403);
        batch(photo, Map.of("add_tags", List.of("mine"))).expect(403);
        batch(photo, Map.of("delete", true)).expect(403);
        batch(photo, Map.of("group_ids", List.of(both))).expect(200);
        assertThat(visibilityOf(photo)).isEqualTo("groups");

        sibling.api()
                .put(photo.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        apply(album, Map.of("visibility", "members"));
        assertThat(visibilityOf(photo)).isEqualTo("private");
        batch(photo, Map.of("add_tags", List.of("mine"))).expect(404);
    }

    @Test
    void whatEitherMemberHasNarrowedStaysSoWhenTheAlbumChanges() {
        TestResponse album = album(Map.of("shared", true));
        TestResponse hiddenByOwner = add(sibling, album);
        TestResponse confirmedByAuthor = add(sibling, album);
        batch(hiddenByOwner, Map.of("visibility", "private")).expect(200);
        edit(album, Map.of("visibility", "members"));
        sibling.api()
                .put(confirmedByAuthor.header("Location"), Map.of("visibility", "members"))
                .expect(200);
        edit(album, Map.of("visibility", "public"));
        assertThat(List.of(visibilityOf(hiddenByOwner), visibilityOf(confirmedByAuthor)))
                .containsExactly("private", "members");
    }

    @Test
    void aPhotoForADeletedGroupDoesNotKeepAnAlbumPublic() {
        TestResponse album = album(Map.of("visibility", "members"));
        TestResponse group = owner.makeGroup("Gone");
        TestResponse photo = add(owner, album);
        batch(photo, Map.of("group_ids", List.of(group.id()))).expect(200);
        edit(album, Map.of("visibility", "public"));
        owner.api().delete(group.header("Location")).expect(204);
        edit(album, Map.of("visibility", "members"));
        assertThat(visibilityOf(photo)).isEqualTo("private");
    }

    @ParameterizedTest
    @CsvSource({"members,public,303,members", "members,private,303,private", "unlisted,members,400,"})
    void theUploadFormShowsAPhotoToNobodyOutsideItsAlbum(String ofAlbum, String chosen, int status, String given) {
        TestResponse album = album(Map.of("visibility", ofAlbum));
        owner.browser()
                .get("/photos/new")
                .submit(
                        "main form",
                        Map.of("album_id", String.valueOf(album.id()), "visibility", chosen),
                        List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(status);
        assertThat(owner.api().get("/api/v2/albums/" + album.id() + "/photos").fieldOfEach("photos", "visibility"))
                .isEqualTo(Stream.ofNullable(given).toList());
    }

    @Test
    void onlyThoseWhoSeeASharedAlbumAddToIt() {
        for (Map<String, ?> closed : List.<Map<String, ?>>of(
                Map.of(),
                Map.of("shared", true, "visibility", "private"),
                Map.of("shared", true, "visibility", "unlisted"),
                Map.of("shared", true, "visibility", "followers"))) {
            assertThat(sibling.uploadPhoto(
                                    SMALL,
                                    Map.of(
                                            "album_id",
                                            String.valueOf(album(closed).id())))
                            .expect(400)
                            .string("message"))
                    .contains("or a shared one");
        }
        sibling.uploadPhoto(
                        SMALL,
                        Map.of(
                                "album_id",
                                String.valueOf(album(Map.of("shared", true)).id()),
                                "visibility",
                                "unlisted"))
                .expect(400);

        TestResponse unlisted = album(Map.of("shared", true, "visibility", "unlisted"));
        TestResponse page = sibling.browser().get(unlisted.string("url"));
        sibling.browser()
                .get(page.html().expectFirst("a:containsOwn(Add photos)").absUrl("href"))
                .submit("main form", Map.of(), List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(303);
        assertThat(site.anonymous().get(unlisted.string("url")).html().select(".grid img"))
                .hasSize(1);
    }

    @Test
    void aContributorIsNotToldOfTheAlbumsOtherGroups() {
        int both = owner.makeGroup("Both", sibling).id();
        TestResponse album = album(Map.of(
                "shared",
                true,
                "group_ids",
                List.of(both, owner.makeGroup("Alone").id())));
        assertThat(add(sibling, album).json().getJsonArray("group_ids")).containsExactly(Json.createValue(both));
        assertThat(sibling.browser()
                        .get("/photos/new")
                        .html()
                        .expectFirst("option[value=" + album.id() + "]")
                        .attr("data-groups"))
                .isEqualTo(String.valueOf(both));
    }

    @ParameterizedTest
    @CsvSource({"keep,200,public", "private,200,private", "delete,404,private"})
    void deletingAnAlbumAsksAboutItsPhotos(String choice, int ownStatus, String visibility) {
        TestResponse album = album(Map.of("shared", true));
        TestResponse own = add(owner, album);
        TestResponse contributed = add(sibling, album);

        TestResponse question = owner.browser()
                .get(owner.browser()
                        .get(album.string("url"))
                        .html()
                        .expectFirst(".tools a:containsOwn(Delete)")
                        .absUrl("href"));
        assertThat(question.selectText("legend")).isEqualTo("What about its 2 photos?");
        question.submit(Map.of("photos", choice)).expect(303);

        owner.api().get(album.header("Location")).expect(404);
        owner.api().get(own.header("Location")).expect(ownStatus);
        site.anonymous().get(own.string("url")).expect(choice.equals("keep") ? 200 : 404);
        assertThat(visibilityOf(contributed)).isEqualTo(visibility);
    }

    /** Returns the notice that follows the change. */
    private String edit(TestResponse album, Map<String, String> fields) {
        return owner.browser()
                .get(album.string("url") + "/edit")
                .submit(fields)
                .expect(303)
                .followRedirect()
                .selectText(".notice");
    }

    private void apply(TestResponse album, Map<String, ?> audience) {
        Map<String, Object> fields = new HashMap<>(audience);
        fields.put("apply_to_photos", true);
        owner.api().put(album.header("Location"), fields).expect(200);
    }

    private TestResponse batch(TestResponse photo, Map<String, ?> change) {
        Map<String, Object> fields = new HashMap<>(change);
        fields.put("ids", List.of(photo.id()));
        return owner.api().post("/api/v2/photos/batch", fields);
    }
}
