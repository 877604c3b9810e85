package org.commonplace.blueprints.photos;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import jakarta.json.Json;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.core.picture.processing.HeicConverter;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class AlbumsIT extends AlbumTestBase {
    @Test
    void onlyThePicturesOfTheFirstRowAreFetchedAtOnce() {
        TestResponse album = album(Map.of());
        Stream.of(1, 2, 3).forEach(number -> add(owner, album));

        assertThat(owner.browser().get(album.string("url")).html().select(".gallery img"))
                .map(picture -> picture.attr("loading") + " " + picture.attr("fetchpriority"))
                .containsExactly("eager high", "eager high", "lazy ");
    }

    @Test
    void anAlbumStandsForItsPhotosAndMovesUpWhenOneIsAdded() {
        sibling.follow(owner);
        TestResponse album = album(Map.of("shared", true));
        IntStream.range(0, 6).forEach(i -> add(owner, album));
        TestResponse note = owner.publishNote("In between");
        String mine = "/api/v2/entries?author=" + owner.username();
        assertThat(ids(site.anonymous().get(mine), "entries")).hasSize(8);
        assertThat(ids(site.anonymous().get(mine + "&grouped=true"), "entries")).containsExactly(note.id(), album.id());

        add(owner, album, "private");
        assertThat(ids(sibling.api().get("/api/v2/timeline?grouped=true"), "entries"))
                .containsExactly(note.id(), album.id());
        add(sibling, album);
        assertThat(ids(sibling.api().get("/api/v2/timeline?grouped=true"), "entries"))
                .containsExactly(album.id(), note.id());

        Element card = site.anonymous().get("/").html().expectFirst("#entry-" + album.id());
        assertThat(card.select(".mosaic img")).hasSize(5);
        assertThat(card.text()).contains("An album of 7 photos");
    }

    @Test
    void aPhotoWhoseAlbumIsHiddenHasACardOfItsOwnAndIsCounted() {
        TestResponse album = album(Map.of("visibility", "members"));
        add(owner, album, "public");
        add(owner, album, "public");
        String profile = "/users/" + owner.username() + "?per_page=1";
        assertThat(site.anonymous().get(profile).selectText(".pager")).contains("of 2");
        assertThat(sibling.browser().get(profile).html().select(".card .mosaic, .pager"))
                .hasSize(1);
    }

    @Test
    void photosAreOrderedByTheLocalClockOrAsArranged() {
        TestResponse album = album(Map.of());
        List<Integer> added = Stream.of(
                        taken("2024:07:01 12:00:00", ""),
                        taken("2024:07:01 11:00:00", "+02:00"),
                        taken("2024:07:01 10:00:00", ""))
                .map(file -> owner.uploadPhoto(file, Map.of("album_id", String.valueOf(album.id())))
                        .id())
                .toList();
        String address = album.header("Location");
        assertThat(ids(owner.api().get(address + "/photos"), "photos"))
                .containsExactly(added.get(2), added.get(1), added.get(0));
        owner.api().put(address, Map.of("order", "newest")).expect(200);
        assertThat(ids(owner.api().get(address + "/photos"), "photos")).isEqualTo(added);

        assertThat(owner.api()
                        .put(address + "/order", Map.of("ids", List.of(added.get(1))))
                        .string("order"))
                .isEqualTo("custom");
        TestResponse first = owner.api().get(address + "/photos?per_page=2");
        assertThat(ids(first, "photos")).containsExactly(added.get(1), added.get(0));
        assertThat(ids(owner.api().get(first.string("next")), "photos")).containsExactly(added.get(2));
        assertThat(owner.browser()
                        .get("/photos/" + added.get(0) + "?album=" + album.id())
                        .html()
                        .select(".steps [rel]")
                        .eachAttr("href"))
                .containsExactly(
                        "/photos/" + added.get(1) + "?album=" + album.id(),
                        "/photos/" + added.get(2) + "?album=" + album.id());
    }

    @Test
    void aCoverIsShownOnlyToThoseWhoMaySeeIt() {
        TestResponse album = album(Map.of());
        TestResponse first = add(owner, album);
        TestResponse cover = add(owner, album, "members");
        owner.api()
                .put(
                        album.header("Location"),
                        Map.of("cover_id", owner.uploadPhoto(SMALL, Map.of()).id()))
                .expect(400);
        assertThat(owner.api()
                        .put(album.header("Location"), Map.of("cover_id", cover.id()))
                        .json()
                        .getInt("cover_id"))
                .isEqualTo(cover.id());

        assertThat(sibling.api().get("/api/v2/albums").json().getValue("/albums/0/cover_id"))
                .isEqualTo(Json.createValue(cover.id()));
        assertThat(sibling.browser()
                        .get("/")
                        .html()
                        .expectFirst("#entry-" + album.id() + " img.picture")
                        .absUrl("src"))
                .isEqualTo(PhotosApiIT.url(cover, "thumbnail"));
        assertThat(site.anonymous().get(album.header("Location")).json().isNull("cover_id"))
                .isTrue();
        assertThat(site.anonymous()
                        .get(album.string("url"))
                        .html()
                        .expectFirst("meta[property=og:image]")
                        .attr("content"))
                .isEqualTo(PhotosApiIT.url(first, "display"));
    }

    @Test
    void theZipHasWhatTheReaderMaySeeAtFullSizeAndWithoutLocation() {
        TestResponse album = album(Map.of("visibility", "unlisted"));
        TestResponse photo = owner.uploadPhoto(
                        SampleMetadata.jpeg(SampleImages.quarters(2400, 1600), 1, "2024:07:01 12:00:00"),
                        Map.of("album_id", String.valueOf(album.id())))
                .expect(201);
        add(owner, album, "private");

        site.anonymous().get(album.string("zip_url").replaceFirst("\\?.*", "")).expect(404);
        Map<String, byte[]> zip = Zips.read(
                site.anonymous().get(album.string("zip_url")).expect(200).bytes());
        byte[] download = site.anonymous()
                .get(PhotosApiIT.url(photo, "download"))
                .expect(200)
                .bytes();
        assertThat(zip).containsOnlyKeys("2024-07-01_12-00-00_" + photo.id() + ".jpg");
        assertThat(zip.values()).containsExactly(download);
        assertThat(new String(download, ISO_8859_1)).doesNotContain(SampleMetadata.LOCATION);
        assertThat(SampleImages.decode(download).getWidth()).isEqualTo(2400);
        assertThat(Zips.read(owner.api().get(album.string("zip_url")).bytes())).hasSize(2);
    }

    @Test
    void aHeicPhotoIsDownloadedAsAnUprightJpeg() {
        assumeTrue(new HeicConverter(System.getenv("PATH")).isAvailable(), "no HEIC converter is installed");
        TestResponse download = site.anonymous()
                .get(PhotosApiIT.url(owner.uploadPhoto(SampleImages.fixture("turned.heic"), Map.of()), "download"))
                .expect(200);
        assertThat(download.header("Content-Type")).isEqualTo("image/jpeg");
        SampleImages.assertQuarters(SampleImages.decode(site.anonymous()
                .get(PhotosApiIT.url(sibling.uploadPhoto(download.bytes(), Map.of()), "display"))
                .bytes()));
        assertThat(new String(download.bytes(), ISO_8859_1)).doesNotContain(SampleMetadata.LOCATION);
    }

    @Test
    void anAvatarHasNoDownload() {
        owner.api()
                .upload("PUT", "/api/v2/me/avatar", List.of(FormPart.file("file", "me.jpg", SampleImages.jpeg(80, 40))))
                .expect(200);
        String avatar = sibling.browser()
                .get("/users/" + owner.username())
                .html()
                .expectFirst("main img.avatar")
                .absUrl("src");
        sibling.browser().get(avatar).expect(200);
        sibling.browser().get(avatar.replaceFirst("\\w+$", "download")).expect(404);
    }

    @Test
    void theSameFileTwiceIsNoticed() {
        FormPart july = FormPart.file("file", "a.jpg", taken("2024:07:01 12:00:00", ""));
        FormPart august = FormPart.file("file", "b.jpg", taken("2024:08:01 12:00:00", ""));
        TestResponse album = owner.browser()
                .get("/photos/new")
                .submit("main form", Map.of(), List.of(july, august, july))
                .followRedirect();
        assertThat(album.selectText("h1, .notice")).isEqualTo("2 photos added. July 2024 – August 2024");

        TestResponse again = owner.browser()
                .get(album.html().expectFirst("a:containsOwn(Add photos)").absUrl("href"))
                .submit("main form", Map.of(), List.of(july, FormPart.file("file", "c.jpg", SMALL)))
                .followRedirect();
        assertThat(again.selectText(".notice")).isEqualTo("1 photo added. 1 was in the album already.");

        assertThat(owner.uploadPhoto(SMALL, Map.of("duplicates", "skip"))
                        .expect(409)
                        .string("message"))
                .contains("before: " + site.base());
        sibling.uploadPhoto(SMALL, Map.of("duplicates", "skip")).expect(201);
        owner.uploadPhoto(SMALL, Map.of()).expect(201);
    }
}
