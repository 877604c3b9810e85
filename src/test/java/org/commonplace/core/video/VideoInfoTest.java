package org.commonplace.core.video;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.spi.JsonProvider;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.commonplace.core.picture.Extent;
import org.commonplace.testing.FuzzText;
import org.commonplace.testing.Mutations;

/** The structure of ffprobe's output is fixed, but the values in it come from the uploaded file. */
class VideoInfoTest {
    private static final JsonProvider JSON = JsonProvider.provider();
    private static final List<Integer> SIDES = List.of(-1, 0, 1, 1080, 65_535, 1 << 30, Integer.MAX_VALUE);

    @Property(seed = "1")
    void aVideoIsShownOnItsSideAfterAnOddNumberOfQuarterTurns(
            @ForAll @IntRange(min = 1, max = 8192) int width,
            @ForAll @IntRange(min = 1, max = 8192) int height,
            @ForAll @IntRange(min = -4, max = 4) int turns,
            @ForAll @IntRange(max = 100_000_000) int millis) {
        String seconds = BigDecimal.valueOf(millis, 3).toPlainString() + "000";
        VideoInfo info = parse(width, height, "1:1", turns * 90, Map.of("duration", seconds))
                .orElseThrow();

        assertThat(info.extent())
                .isEqualTo(new Extent(turns % 2 == 0 ? width : height, turns % 2 == 0 ? height : width));
        assertThat(info.duration()).hasMillis(millis);
    }

    @Property(seed = "2", tries = 1000)
    void anyValuesGiveAUsableVideoOrNone(@ForAll Random dice) {
        Map<String, String> tags = Map.of(
                "creation_time", Mutations.ofText(dice, "2024-07-01T10:20:30.000000Z", "- : + T"),
                "com.android.model", FuzzText.of(dice, "Phone \0 \u001B \u2028"));
        Optional<VideoInfo> parsed = parse(
                Mutations.oneOf(dice, SIDES),
                Mutations.oneOf(dice, SIDES),
                Mutations.ofText(dice, "16:11", ": - N/A"),
                dice.nextInt(),
                Map.of("duration", Mutations.ofText(dice, "12.500000", "- . e N/A"), "tags", tags));

        parsed.ifPresent(info -> {
            assertThat(List.of(info.extent().width(), info.extent().height())).allMatch(side -> side > 0);
            assertThat(info.duration()).isGreaterThanOrEqualTo(Duration.ZERO);
            assertThat(info.camera()).doesNotContainPattern("\\p{Cc}");
            info.takenAt().ifPresent(time -> assertThat(time.getYear()).isBetween(1970, 9999));
        });
    }

    @Example
    void aStretchedWidthDoesNotOverflow() {
        assertThat(parse(1 << 30, 1, "4:1", 0, Map.of()).map(VideoInfo::extent))
                .contains(new Extent(Integer.MAX_VALUE, 1));
    }

    private static Optional<VideoInfo> parse(
            int width, int height, String pixelShape, int rotation, Map<String, Object> format) {
        Map<String, Object> stream = Map.of(
                "index",
                0,
                "codec_type",
                "video",
                "codec_name",
                "h264",
                "width",
                width,
                "height",
                height,
                "sample_aspect_ratio",
                pixelShape,
                "side_data_list",
                List.of(Map.of("rotation", rotation)));
        return VideoInfo.parse(
                JSON.createObjectBuilder(Map.of("streams", List.of(stream), "format", format))
                        .build(),
                ZoneOffset.UTC);
    }
}
