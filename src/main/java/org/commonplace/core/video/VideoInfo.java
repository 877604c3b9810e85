package org.commonplace.core.video;

import jakarta.json.JsonObject;
import jakarta.json.JsonValue;
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.picture.CaptureDates;
import org.commonplace.core.picture.ExifOrientation;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.text.Texts;

/**
 * What ffprobe says about a video. Its location is never read.
 *
 * @param extent the size at which it is shown, after rotation and with square pixels
 * @param duration zero if the file does not say, as in a browser's recording
 */
public record VideoInfo(
        Track video,
        Optional<Track> audio,
        Extent extent,
        Duration duration,
        Colour colour,
        Optional<OffsetDateTime> takenAt,
        String camera) {
    /** The value of ffprobe's {@code -show_entries}. */
    static final String ENTRIES =
            "format=duration:format_tags:stream=index,codec_type,codec_name,width,height,sample_aspect_ratio,duration,pix_fmt,color_space,color_transfer:stream_side_data=rotation:stream_disposition=attached_pic";

    private static final String NUMBER = "\\d{1,9}(\\.\\d+)?";

    public record Track(int index, String codec) {}

    /** The values are ffmpeg's names, or {@code unknown}. */
    public record Colour(String pixelFormat, String matrix, String transfer) {
        boolean isHdr() {
            return transfer.equals("arib-std-b67") || transfer.equals("smpte2084");
        }
    }

    /** Returns empty for a file without a picture. A time that is known only in UTC is given in the zone. */
    static Optional<VideoInfo> parse(JsonObject probe, ZoneId zone) {
        JsonObject format =
                probe.getOrDefault("format", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
        JsonObject tags =
                format.getOrDefault("tags", JsonValue.EMPTY_JSON_OBJECT).asJsonObject();
        return firstStream(probe, "video")
                .filter(video -> video.getInt("width", 0) > 0 && video.getInt("height", 0) > 0)
                .map(video -> new VideoInfo(
                        track(video),
                        firstStream(probe, "audio").map(VideoInfo::track),
                        extent(video),
                        Stream.of(format, video)
                                .map(each -> each.getString("duration", ""))
                                .filter(text -> text.matches(NUMBER))
                                .map(seconds -> Duration.ofMillis(Math.round(Double.parseDouble(seconds) * 1000)))
                                .findFirst()
                                .orElse(Duration.ZERO),
                        new Colour(name(video, "pix_fmt"), name(video, "color_space"), name(video, "color_transfer")),
                        takenAt(tags, zone),
                        Texts.excerpt(
                                Texts.printable(Texts.oneLine(tags.getString(
                                        "com.apple.quicktime.model", tags.getString("com.android.model", "")))),
                                100)));
    }

    /** Whether every browser can play the video track as it is. */
    boolean hasPlayableVideo() {
        return video.codec().equals("h264")
                && colour.pixelFormat().matches("yuvj?420p")
                && !colour.isHdr()
                && extent.pixels() <= 4096 * 2304;
    }

    /** Skips cover pictures, and tracks that ffmpeg cannot decode, such as an iPhone's spatial audio. */
    private static Optional<JsonObject> firstStream(JsonObject probe, String type) {
        return probe
                .getOrDefault("streams", JsonValue.EMPTY_JSON_ARRAY)
                .asJsonArray()
                .getValuesAs(JsonObject.class)
                .stream()
                .filter(stream -> stream.getString("codec_type", "").equals(type)
                        && !name(stream, "codec_name").matches("unknown|none|apple_apac"))
                .filter(stream -> stream.getOrDefault("disposition", JsonValue.EMPTY_JSON_OBJECT)
                                .asJsonObject()
                                .getInt("attached_pic", 0)
                        == 0)
                .findFirst();
    }

    private static Track track(JsonObject stream) {
        return new Track(stream.getInt("index"), name(stream, "codec_name"));
    }

    private static String name(JsonObject stream, String field) {
        return stream.getString(field, "unknown");
    }

    private static Extent extent(JsonObject video) {
        String[] pixel = video.getString("sample_aspect_ratio", "").split(":", -1);
        boolean isKnown = pixel.length == 2 && Stream.of(pixel).allMatch(part -> part.matches("[1-9]\\d{0,5}"));
        double stretch =
                isKnown ? Math.max(0.25, Math.min(4, Double.parseDouble(pixel[0]) / Double.parseDouble(pixel[1]))) : 1;
        boolean onItsSide = video
                .getOrDefault("side_data_list", JsonValue.EMPTY_JSON_ARRAY)
                .asJsonArray()
                .getValuesAs(JsonObject.class)
                .stream()
                .anyMatch(data -> Math.abs(data.getInt("rotation", 0)) % 180 == 90);
        long width = Math.min(Integer.MAX_VALUE, Math.round(video.getInt("width") * stretch));
        return new Extent((int) Math.max(1, width), video.getInt("height"))
                .oriented(onItsSide ? ExifOrientation.LYING_LEFT : ExifOrientation.UPRIGHT);
    }

    /** An iPhone records its own clock. Other phones record UTC, and a program that knows no time writes 1904 or 1970. */
    private static Optional<OffsetDateTime> takenAt(JsonObject tags, ZoneId zone) {
        return CaptureDates.parse(tags.getString("com.apple.quicktime.creationdate", ""))
                .or(() -> CaptureDates.parse(tags.getString("creation_time", ""))
                        .filter(time -> time.getYear() > 1970)
                        .map(time -> time.atZoneSameInstant(zone).toOffsetDateTime()));
    }
}
