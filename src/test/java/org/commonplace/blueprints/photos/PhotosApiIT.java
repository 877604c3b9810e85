package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.image.BufferedImage;
import java.net.http.HttpRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonplace.core.picture.processing.HeicConverter;
import org.commonplace.testing.AppServer;
import org.commonplace.testing.Concurrently;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhotosApiIT extends SiteTest {
    private static final byte[] SMALL = SampleImages.jpeg(32, 32);
    private static TestMember owner;
    private static TestMember other;

    @BeforeEach
    void gatherOnce() {
        if (owner == null) {
            owner = site.newMember();
            other = site.newMember();
        }
    }

    @Test
    void othersGetUprightCopiesWithoutAPlaceAndTheOwnerGetsTheOriginal() {
        BufferedImage lying = SampleImages.draw(
                600,
                900,
                BufferedImage.TYPE_INT_RGB,
                (x, y) -> SampleImages.QUARTERS.get(1 + x / 300 * 2 - y / 450).getRGB());
        byte[] file = SampleMetadata.jpeg(lying, 6, "2024:05:01 09:30:00");
        TestResponse made = owner.uploadPhoto(file, Map.of("title", "春の朝", "alt", "Four colours", "tags", "a, b"))
                .expect(201);
        assertThat(List.of(made.string("title"), made.string("alt"), made.string("taken_at"), made.string("camera")))
                .containsExactly("春の朝", "Four colours", "2024-05-01T07:30:00Z", "Sample Box 2");
        assertThat(List.of(made.json().getInt("width"), made.json().getInt("height")))
                .containsExactly(900, 600);
        assertThat(made.strings("tags")).containsExactly("a", "b");
        for (String size : List.of("thumbnail", "display")) {
            TestResponse copy = site.anonymous().get(url(made, size)).expect(200);
            assertThat(copy.header("Content-Type")).isEqualTo("image/jpeg");
            assertThat(copy.setCookieHeaders()).isEmpty();
            assertThat(SampleMetadata.containsLocation(copy.bytes())).isFalse();
            SampleImages.assertQuarters(SampleImages.decode(copy.bytes()));
        }
        assertThat(owner.api().get(url(made, "original")).bytes()).isEqualTo(file);
        assertThat(owner.browser().get(url(made, "original")).header("Content-Disposition"))
                .contains("attachment", "sample.jpg");
        for (TestClient someone :
                List.of(site.anonymous(), other.api(), site.admin().api())) {
            assertThat(someone.get(made.header("Location"))
                            .json()
                            .getJsonObject("urls")
                            .isNull("original"))
                    .isTrue();
            someone.get(url(made, "original")).expect(404);
        }
    }

    /** Every upload is named sample.jpg. This needs a server, because its class loaders decide whether the decoders are found. */
    @ParameterizedTest
    @CsvSource({"cmyk.jpg,jpeg", "lossy.webp,webp", "interlaced-16-bit.png,png", "animated.gif,gif"})
    void formatsAreKnownByTheirContent(String name, String type) {
        TestResponse made =
                owner.uploadPhoto(SampleImages.fixture(name), Map.of()).expect(201);
        SampleImages.assertQuarters(
                SampleImages.decode(site.anonymous().get(url(made, "display")).bytes()));
        assertThat(owner.api().get(url(made, "original")).header("Content-Type"))
                .isEqualTo("image/" + type);
    }

    @Test
    void heicIsConvertedOrRefusedWithAdvice() {
        TestResponse response = owner.uploadPhoto(SampleImages.fixture("turned.heic"), Map.of());
        if (new HeicConverter(System.getenv("PATH")).isAvailable()) {
            SampleImages.assertQuarters(SampleImages.decode(
                    site.anonymous().get(url(response.expect(201), "display")).bytes()));
        } else {
            assertThat(response.expect(400).string("message")).contains("Export it as a JPEG");
        }
    }

    @Test
    void filesAreServedWithAnETagAndRanges() {
        String url = url(owner.uploadPhoto(SampleImages.noise(400), Map.of()), "display");
        TestResponse whole = site.anonymous().get(url);
        int size = whole.bytes().length;
        String tag = whole.header("ETag");
        TestResponse part = site.anonymous()
                .with("Range", "bytes=100-40099")
                .with("If-Range", tag)
                .get(url)
                .expect(206);
        assertThat(part.bytes()).isEqualTo(Arrays.copyOfRange(whole.bytes(), 100, 40_100));
        assertThat(part.header("Content-Range")).isEqualTo("bytes 100-40099/" + size);
        site.anonymous()
                .with("Range", "bytes=0-1")
                .with("If-Range", "\"other\"")
                .get(url)
                .expect(200);
        assertThat(site.anonymous()
                        .with("Range", "bytes=" + size + "-")
                        .get(url)
                        .expect(416)
                        .header("Content-Range"))
                .isEqualTo("bytes */" + size);
        site.anonymous().with("If-None-Match", "W/" + tag).get(url).expect(304);
        assertThat(site.anonymous().send("HEAD", url).expect(200).header("Content-Length"))
                .isEqualTo(String.valueOf(size));
        assertThat(site.anonymous().send("OPTIONS", url).header("Access-Control-Allow-Headers"))
                .contains("Authorization");
        site.anonymous().get(url.replace("display", "Display")).expect(404);
        site.anonymous().get("/media/1-1-1-1-1/display").expect(404);
    }

    @Test
    void filesFollowTheirEntrysVisibility() {
        TestResponse made = owner.uploadPhoto(SMALL, Map.of()).expect(201);
        String address = made.header("Location");
        String url = url(made, "thumbnail");
        TestClient returning =
                site.anonymous().with("If-None-Match", site.anonymous().get(url).header("ETag"));
        for (String visibility : List.of("members", "followers", "private", "unlisted")) {
            owner.api().put(address, Map.of("visibility", visibility)).expect(200);
            returning.get(url).expect(404);
            other.browser().get(url).expect(visibility.equals("members") ? 200 : 404);
            owner.api().get(url).expect(200);
        }
        String keyed = url(owner.api().get(address), "thumbnail");
        site.anonymous().get(keyed).expect(200);
        site.anonymous()
                .get(url + "?"
                        + owner.uploadPhoto(SMALL, Map.of("visibility", "unlisted"))
                                .string("url")
                                .split("\\?")[1])
                .expect(404);
        owner.api().delete(address).expect(204);
        owner.api().get(keyed).expect(404);
    }

    @Test
    void whatIsReadCanBeSentBackAndOnlyByItsOwner() {
        TestResponse made = owner.uploadPhoto(SMALL, Map.of("alt", "Kept")).expect(201);
        String address = made.header("Location");
        assertThat(made.json().isNull("title") && made.json().isNull("taken_at"))
                .isTrue();
        owner.api().send("PUT", address, "application/json", made.body()).expect(200);
        assertThat(owner.api().put(address, Map.of("title", "Named")).string("alt"))
                .isEqualTo("Kept");
        other.api().put(address, Map.of("title", "Theirs")).expect(403);
        owner.api().with("If-Match", made.header("ETag")).delete(address).expect(412);
    }

    @Test
    void badUploadsAreRefusedWithTheirCause() {
        TestClient api = owner.api();
        String photos = "/api/v2/photos";
        int before = api.get(photos).json().getInt("total");
        assertThat(owner.uploadPhoto(SampleMetadata.ascii("<html>"), Map.of())
                        .expect(400)
                        .string("message"))
                .contains("not a JPEG");
        assertThat(owner.uploadPhoto(SampleMetadata.pngDeclaringSize(12_001, 10_000), Map.of())
                        .expect(413)
                        .string("message"))
                .contains("120 megapixels");
        assertThat(owner.uploadPhoto(SMALL, Map.of("visibility", "x"))
                        .expect(400)
                        .string("message"))
                .contains("Visibility must be");
        assertThat(owner.uploadPhoto(SMALL, Map.of("title", "a\0")).expect(400).string("message"))
                .contains("NUL");
        assertThat(api.upload("POST", photos, List.of(FormPart.text("title", "x")))
                        .expect(400)
                        .string("message"))
                .isEqualTo("Choose a file");
        assertThat(api.post(photos, Map.of()).expect(415).string("error")).contains("multipart/form-data");
        byte[] body = FormPart.body(List.of(FormPart.file("file", "a.jpg", SMALL)));
        for (Map.Entry<String, byte[]> broken : Map.of(
                        FormPart.CONTENT_TYPE, Arrays.copyOf(body, body.length - 20), "multipart/form-data", body)
                .entrySet()) {
            TestResponse response = api.with("Content-Type", broken.getKey())
                    .send("POST", photos, HttpRequest.BodyPublishers.ofByteArray(broken.getValue()));
            assertThat(response.expect(400).string("message")).contains("cut short or is not valid");
        }
        site.anonymous()
                .upload("POST", photos, List.of(FormPart.file("file", "a.jpg", SMALL)))
                .expect(401);
        assertThat(api.get(photos).json().getInt("total")).isEqualTo(before);
    }

    @Test
    void sixtyMegabytesAreTakenAndNoMore() {
        assumeTrue(
                AppServer.SELECTED != AppServer.WILDFLY,
                "A stock WildFly takes 10 MB. MediaIT covers one with our adjustments");
        TestResponse largest = owner.uploadPhoto(Arrays.copyOf(SMALL, 60 << 20), Map.of("visibility", "private"))
                .expect(201);
        owner.api().delete(largest.header("Location")).expect(204);
        assertThat(owner.uploadPhoto(Arrays.copyOf(SMALL, (60 << 20) + 1), Map.of())
                        .expect(413)
                        .string("message"))
                .contains("60 MB");
    }

    /** Every test server has a heap of 512 MB. */
    @Test
    void fourUploadsOfFortyEightMegapixelsSucceedAtOnce() {
        byte[] file = SampleImages.jpeg(8000, 6000);
        for (TestResponse made : Concurrently.run(4, i -> owner.uploadPhoto(file, Map.of("visibility", "unlisted")))) {
            assertThat(made.expect(201).json().getInt("width")).isEqualTo(8000);
            BufferedImage display = SampleImages.decode(
                    site.anonymous().get(url(made, "display")).bytes());
            assertThat(display.getWidth()).isEqualTo(2048);
            SampleImages.assertQuarters(display);
        }
    }

    static String url(TestResponse photo, String size) {
        return photo.json().getJsonObject("urls").getString(size);
    }
}
