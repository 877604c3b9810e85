package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

/** Browsing by date, and changing many photos at once. */
class PhotoLibraryIT extends AlbumTestBase {
    @Test
    void photosAreFoundByTheDayOnTheCamerasClock() {
        List<Integer> added = Stream.of(
                        "1984:07:31 23:59:59", "1984:06:30 23:59:59", "1984:07:01 00:00:00", "1984:08:01 00:00:00")
                .map(time -> owner.uploadPhoto(taken(time, "-08:00"), Map.of("visibility", "private"))
                        .id())
                .toList();
        String july = "/api/v2/photos?taken_from=1984-07-01&taken_to=1984-07-31";
        assertThat(ids(owner.api().get(july + "&order=taken"), "photos")).containsExactly(added.get(0), added.get(2));
        assertThat(ids(owner.api().get(july), "photos")).containsExactly(added.get(2), added.get(0));
        assertThat(sibling.api().get(july + "&order=taken").json().getInt("total"))
                .isZero();
        assertThat(owner.api()
                        .get("/api/v2/photos?taken_to=1984-02-30")
                        .expect(400)
                        .string("message"))
                .isEqualTo("taken_to must be a date like 2024-07-01");

        assertThat(sibling.api().get("/api/v2/photos/months").fieldOfEach("months", "month"))
                .doesNotContain("1984-07");
        Element link = owner.browser().get("/photos/months").html().expectFirst("a:contains(July 1984)");
        assertThat(link.text()).isEqualTo("July 1984 2 photos");
        assertThat(owner.browser()
                        .get(link.absUrl("href"))
                        .html()
                        .select(".gallery h2")
                        .eachText())
                .containsExactly("July 1984", "June 1984");
    }

    @Test
    void onThisDayHasEarlierYearsOnly() {
        // A time zone in which it is now near noon keeps the date from changing during the test.
        ZoneId zone = ZoneId.of(String.format(
                Locale.ROOT, "Etc/GMT%+d", LocalTime.now(ZoneOffset.UTC).getHour() - 12));
        owner.api().put("/api/v2/me", Map.of("time_zone", zone.getId())).expect(200);
        LocalDate today = LocalDate.now(zone);
        List<Integer> added = Stream.of(today.minusYears(8), today.minusYears(8).plusDays(1), today)
                .map(day -> owner.uploadPhoto(taken(day + " 09:00:00", ""), Map.of("visibility", "private"))
                        .id())
                .toList();
        assertThat(owner.browser()
                        .get("/photos/on-this-day")
                        .html()
                        .select(".grid li")
                        .eachAttr("id"))
                .contains("entry-" + added.get(0))
                .doesNotContain("entry-" + added.get(1), "entry-" + added.get(2));
    }

    @Test
    void aBatchChangesAllItsPhotosOrNone() {
        TestResponse album = album(Map.of());
        TestResponse first = owner.uploadPhoto(SMALL, Map.of("tags", "old"));
        List<Integer> own =
                List.of(first.id(), owner.uploadPhoto(SMALL, Map.of()).id());
        List<Integer> mixed =
                List.of(first.id(), sibling.uploadPhoto(SMALL, Map.of()).id());

        batch(Map.of("ids", mixed, "delete", true)).expect(403);
        batch(Map.of("ids", mixed, "visibility", "private")).expect(403);
        batch(Map.of("ids", List.of(first.id(), owner.publishNote("No photo").id()), "delete", true))
                .expect(404);
        batch(Map.of("ids", own)).expect(400);
        batch(Map.of("ids", own, "delete", true, "visibility", "private")).expect(400);
        assertThat(batch(Map.of("ids", Collections.nCopies(1001, first.id()), "delete", true))
                        .expect(400)
                        .string("message"))
                .contains("1,000");
        assertThat(visibilityOf(first)).isEqualTo("public");

        assertThat(batch(Map.of(
                                "ids",
                                own,
                                "visibility",
                                "members",
                                "add_tags",
                                List.of("new"),
                                "album_id",
                                album.id()))
                        .expect(200)
                        .json()
                        .getInt("count"))
                .isEqualTo(2);
        assertThat(owner.api().get(first.header("Location")).strings("tags")).containsExactly("old", "new");
        assertThat(owner.api().get(album.header("Location") + "/photos").fieldOfEach("photos", "visibility"))
                .containsExactly("members", "members");
        batch(Map.of("ids", own, "delete", true)).expect(200);
        assertThat(ids(owner.api().get(album.header("Location") + "/photos"), "photos"))
                .isEmpty();
    }

    @Test
    void aSelectionIsChangedWithoutScripts() {
        TestResponse album = album(Map.of("visibility", "members"));
        TestResponse photo = owner.uploadPhoto(SMALL, Map.of());

        select("/photos/", photo, "tag").submit(Map.of("tags", "beach")).expect(303);
        select("/photos/", photo, "move")
                .submit(Map.of("album_id", String.valueOf(album.id())))
                .expect(303);
        assertThat(visibilityOf(photo)).isEqualTo("members");
        select(album.string("url"), photo, "cover").expect(303);
        assertThat(owner.api().get(album.header("Location")).json().getInt("cover_id"))
                .isEqualTo(photo.id());
        select(album.string("url"), photo, "audience")
                .submit(Map.of("visibility", "private"))
                .expect(303);

        select(album.string("url"), photo, "move")
                .submit(Map.of("album_id", String.valueOf(album(Map.of()).id())))
                .expect(303);
        assertThat(visibilityOf(photo)).isEqualTo("private");

        TestResponse moved = select("/photos/", photo, "move")
                .submit(Map.of("new_album", "Best of"))
                .followRedirect();
        assertThat(moved.selectText("h1, .byline .badge")).isEqualTo("Best of Only me");
        assertThat(owner.api().get(photo.header("Location")).strings("tags")).containsExactly("beach");
        assertThat(select(moved.url(), photo, "delete")
                        .submit(Map.of())
                        .followRedirect()
                        .selectText(".notice"))
                .isEqualTo("1 photo deleted.");
    }

    @Test
    void theQuestionBeforeADeletionMarksThePhotosOfOtherMembers() {
        TestResponse album = album(Map.of("shared", true));
        String ids = add(owner, album).id() + "," + add(sibling, album).id();

        TestResponse question =
                owner.browser().get(album.string("url")).submit("form.gallery", Map.of("ids", ids, "action", "delete"));

        assertThat(question.html().select(".selected li"))
                .extracting(Element::text)
                .containsExactly(sibling.username(), "");
        assertThat(question.selectText(".lead"))
                .startsWith("1 photo, marked with a name,")
                .contains("permanent");
    }

    private TestResponse select(String page, TestResponse photo, String action) {
        Element form = owner.browser()
                .get(page)
                .html()
                .expectFirst(
                        "form.gallery:has([name=ids][value=" + photo.id() + "]):has(button[value=" + action + "])");
        Map<String, String> fields = new HashMap<>(Map.of("ids", String.valueOf(photo.id()), "action", action));
        form.select("[type=hidden]").forEach(field -> fields.put(field.attr("name"), field.attr("value")));
        return owner.browser().postForm(form.absUrl("action"), fields);
    }

    private TestResponse batch(Map<String, ?> fields) {
        return owner.api().post("/api/v2/photos/batch", fields);
    }
}
