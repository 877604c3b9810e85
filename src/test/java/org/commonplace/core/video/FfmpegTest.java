package org.commonplace.core.video;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.picture.Format;
import org.commonplace.core.picture.FormatDetector;
import org.commonplace.core.program.Program;
import org.commonplace.testing.Await;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.SampleMetadata;
import org.commonplace.testing.SampleVideos;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FfmpegTest {
    private static final Duration HOUR = Duration.ofHours(1);
    private static final String HDR =
            "-vf zscale=tin=bt709:pin=bt709:min=gbr:t=%1$s:p=bt2020:m=bt2020nc:npl=203,format=yuv420p10le -color_trc %1$s -color_primaries bt2020 -colorspace bt2020nc "
                    + SampleVideos.HEVC;

    @TempDir
    Path folder;

    private final Ffmpeg ffmpeg = new Ffmpeg(System.getenv("PATH"));

    static Stream<Arguments> clips() {
        return Stream.of(
                Arguments.of("H.264", "mp4", SampleVideos.H264, true),
                Arguments.of("silent HEVC", "mov", "-an -pix_fmt yuv420p " + SampleVideos.HEVC, true),
                Arguments.of("HLG", "mov", HDR.formatted("arib-std-b67"), true),
                Arguments.of("PQ", "mp4", HDR.formatted("smpte2084"), false),
                Arguments.of(
                        "VP9 with an odd size",
                        "webm",
                        "-vf scale=161:121,setsar=1,format=yuv420p -c:v libvpx-vp9 -deadline realtime -c:a libopus",
                        false));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("clips")
    void aPhonesClipBecomesAnUprightH264WithItsColoursAndNoLocation(
            String name, String extension, String options, boolean turned) throws Exception {
        byte[] clip = SampleVideos.make(extension, 1, options);
        Ffmpeg.Converted converted = convert(turned ? SampleVideos.turned(clip) : clip, HOUR);
        byte[] mp4 = Files.readAllBytes(converted.video());

        String description = SampleVideos.describe(mp4);
        assertThat(description)
                .contains("codec_name=h264", "pix_fmt=yuv420p\n", "color_space=bt709")
                .doesNotContain("TAG:location", "48.85", "bt2020");
        assertThat(description.contains("codec_name=aac")).isEqualTo(!options.contains("-an"));
        assertThat(new String(mp4, ISO_8859_1))
                .containsSubsequence("moov", "mdat")
                .doesNotContain(SampleMetadata.LOCATION, "loci", "©xyz");
        for (BufferedImage picture :
                List.of(SampleVideos.frame(mp4), SampleImages.decode(Files.readAllBytes(converted.poster())))) {
            assertThat(picture.getHeight() > picture.getWidth()).isEqualTo(turned);
            SampleImages.assertColour(picture, 0.2, 0.2, SampleVideos.LEFT, 12);
            SampleImages.assertColour(picture, 0.8, 0.8, SampleVideos.RIGHT, 12);
        }
    }

    @Test
    void h264IsCopiedAndOnlyItsSoundIsConverted() throws Exception {
        byte[] clip = SampleVideos.make("mov", 1, SampleVideos.H264 + " -c:a pcm_s16le");
        // The clip's profile is that of the fastest preset, which a conversion would not choose.
        assertThat(SampleVideos.describe(Files.readAllBytes(convert(clip, HOUR).video())))
                .contains("profile=Constrained Baseline", "codec_name=aac");
    }

    @Test
    void aFileThatCannotBeUsedFailsWithItsReason() {
        byte[] indexFirst = SampleVideos.make("mp4", 4, SampleVideos.H264 + " -movflags +faststart");
        assertFailure(Arrays.copyOf(SampleVideos.phone(), 2000), HOUR, VideoFailure.DAMAGED);
        assertFailure(Arrays.copyOf(indexFirst, indexFirst.length / 2), HOUR, VideoFailure.DAMAGED);
        assertFailure(SampleVideos.make("mp4", 1, "-vn"), HOUR, VideoFailure.NO_PICTURE);
        assertFailure(SampleVideos.phone(), Duration.ofSeconds(1), VideoFailure.TOO_LONG);
    }

    @Test
    void aPlaylistIsNeverFollowed() throws IOException {
        Files.write(folder.resolve("other.mp4"), SampleVideos.phone());
        Path playlist = Files.writeString(folder.resolve("original"), "ffconcat version 1.0\nfile other.mp4\n");
        assertThatThrownBy(() -> ffmpeg.probe(playlist, Format.MP4, ZoneOffset.UTC, folder))
                .isInstanceOf(VideoFailure.ConversionException.class);
    }

    @Test
    void aProgramIsEndedAtItsTimeLimit() throws IOException {
        List<Process> started = new ArrayList<>();
        Program sleep = Program.find(System.getenv("PATH"), "sleep").orElseThrow();
        assertThat(sleep.run(List.of("600"), folder, Duration.ofMillis(50), started::add)
                        .timedOut())
                .isTrue();
        Await.until("it has ended", () -> !started.get(0).isAlive());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        "creation_time": "2024-07-01T22:30:00.000000Z"                                                          | 2024-07-02T00:30+02:00
        "creation_time": "2024-07-09T00:00:00Z", "com.apple.quicktime.creationdate": "2024-07-01T09:00:00-0700" | 2024-07-01T09:00-07:00
        "creation_time": "1970-01-01T00:00:00Z"                                                                 |
        """)
    void theDateIsThatOfTheLocalClock(String tags, OffsetDateTime expected) {
        JsonObject probe =
                Json.createReader(new StringReader("""
            {"streams": [{"index": 0, "codec_type": "video", "codec_name": "h264", "width": 8, "height": 8}], "format": {"tags": {%s}}}""".formatted(tags))).readObject();
        assertThat(VideoInfo.parse(probe, ZoneId.of("Europe/Berlin"))
                        .orElseThrow()
                        .takenAt())
                .isEqualTo(Optional.ofNullable(expected));
    }

    private void assertFailure(byte[] file, Duration longest, VideoFailure expected) {
        assertThatThrownBy(() -> convert(file, longest))
                .isInstanceOfSatisfying(
                        VideoFailure.ConversionException.class,
                        e -> assertThat(e.failure()).isEqualTo(expected));
    }

    private Ffmpeg.Converted convert(byte[] file, Duration longest) throws Exception {
        Path workDir = Files.createTempDirectory(folder, "work");
        return ffmpeg.convert(
                Files.write(workDir.resolve("original"), file), FormatDetector.detect(file), longest, workDir);
    }
}
