package org.commonplace.blueprints.photos;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleVideos;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;

class VideosIT extends AlbumTestBase {
    @Test
    void othersGetAnMp4ThatSeeksAndHasNoLocationAndTheOwnerKeepsTheOriginal() {
        byte[] clip = SampleVideos.turned(SampleVideos.phone());
        TestResponse album = album(Map.of("visibility", "members"));
        TestResponse made = owner.uploadPhoto(clip, Map.of("album_id", String.valueOf(album.id())))
                .expect(201);
        assertThat(List.of(made.string("media_type"), made.string("state"), made.string("taken_at")))
                .containsExactly("video", "processing", "2024-07-01T10:00:00Z");
        assertThat(List.of(made.json().getInt("width"), made.json().getInt("height")))
                .containsExactly(120, 160);
        assertThat(SampleImages.decode(sibling.api()
                                .get(PhotosApiIT.url(made, "thumbnail"))
                                .bytes())
                        .getHeight())
                .isEqualTo(160);
        assertThat(awaitConversion(made).string("state")).isEqualTo("ready");

        TestResponse video = sibling.api().get(PhotosApiIT.url(made, "video")).expect(200);
        assertThat(video.header("Content-Type")).isEqualTo("video/mp4");
        assertThat(SampleVideos.describe(clip)).contains("48.85");
        assertThat(SampleVideos.describe(video.bytes()))
                .contains("codec_name=h264", "codec_name=aac")
                .doesNotContain("48.85");
        assertThat(sibling.api()
                        .with("Range", "bytes=100-")
                        .get(video.url())
                        .expect(206)
                        .bytes())
                .isEqualTo(Arrays.copyOfRange(video.bytes(), 100, video.bytes().length));
        SampleImages.assertColour(
                SampleImages.decode(
                        sibling.api().get(PhotosApiIT.url(made, "display")).bytes()),
                0.5,
                0.2,
                SampleVideos.LEFT,
                12);
        assertThat(sibling.api().get(PhotosApiIT.url(made, "download")).bytes()).isEqualTo(video.bytes());
        assertThat(Zips.read(sibling.api().get(album.string("zip_url")).bytes()).values())
                .containsExactly(video.bytes());

        site.anonymous().get(video.url()).expect(404);
        sibling.api().get(PhotosApiIT.url(made, "original")).expect(404);
        assertThat(owner.api().get(PhotosApiIT.url(made, "original")).bytes()).isEqualTo(clip);
        assertThat(Zips.read(owner.browser().get("/auth/export").expect(200).bytes()))
                .anySatisfy((name, content) -> {
                    assertThat(name).matches("videos/sample-\\d+.mp4");
                    assertThat(content).isEqualTo(clip);
                });
    }

    @Test
    void aDamagedVideoFailsWithAReasonAndKeepsItsOriginal() {
        byte[] cut = Arrays.copyOf(SampleVideos.phone(), 2000);
        TestResponse failed = awaitConversion(
                owner.uploadPhoto(cut, Map.of("visibility", "private")).expect(201));
        assertThat(failed.string("state") + ": " + failed.string("failure"))
                .startsWith("failed: This video is damaged");
        assertThat(owner.browser().get(failed.string("url")).selectText(".viewer"))
                .contains("damaged or cut short");
        owner.api().get(PhotosApiIT.url(failed, "video")).expect(409);
        assertThat(owner.api().get(PhotosApiIT.url(failed, "original")).bytes()).isEqualTo(cut);
    }

    @Test
    void aVideoOfOverAnHourIsRefusedAtOnce() {
        byte[] clip = SampleVideos.make(
                "mp4",
                3700,
                "-an -vf trim=end_frame=370,setpts=100*PTS -r 0.1 -pix_fmt yuv420p -c:v libx264 -preset ultrafast");
        assertThat(owner.uploadPhoto(clip, Map.of()).expect(413).string("message"))
                .isEqualTo("A video cannot be longer than 60 minutes");
    }

    @Test
    void aNoteFromTheHomePageTakesPhotosAndAVideo() {
        TestResponse home = owner.browser()
                .get("/")
                .submit(
                        ".home-composer form",
                        Map.of("visibility", "unlisted"),
                        List.of(
                                FormPart.file("file", "a.jpg", SMALL),
                                FormPart.file("file", "b.mp4", SampleVideos.phone()),
                                FormPart.file("file", "c.jpg", SampleImages.jpeg(9, 9))))
                .followRedirect();
        assertThat(home.url()).isEqualTo(site.base() + "/");

        Document note = site.anonymous()
                .get(home.html().expectFirst(".card.note a.when").absUrl("href"))
                .html();
        assertThat(note.select(".prose img")).hasSize(2);
        assertThat(note.expectFirst("meta[property=og:image]").attr("content"))
                .isEqualTo(note.expectFirst(".prose img").absUrl("src"));
        Element video = note.expectFirst(".prose video[controls]");
        site.anonymous().get(video.absUrl("poster")).expect(200);
        Await.until(
                "the video can be played",
                () -> site.anonymous().get(video.absUrl("src")).status() == 200);
        site.anonymous().get(video.absUrl("src").replaceFirst("\\?.*", "")).expect(404);
    }

    private TestResponse awaitConversion(TestResponse video) {
        Await.until(
                "the video is converted",
                () -> !owner.api().get(video.header("Location")).string("state").equals("processing"));
        return owner.api().get(video.header("Location"));
    }
}
