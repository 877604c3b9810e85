package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.commonplace.core.Disk;
import org.commonplace.core.program.Program;
import org.commonplace.core.video.Ffmpeg;

/** Makes short clips like those of phones with the installed ffmpeg, and reads videos back with it. A test that uses it is skipped if ffmpeg is missing or cannot make its clip. */
public final class SampleVideos {
    /** The colours of the left and the right half, before any rotation. */
    public static final Color LEFT = new Color(0xC83C28);

    public static final Color RIGHT = new Color(0x2850B4);
    public static final String H264 =
            "-vf scale=out_color_matrix=bt709,format=yuv420p -colorspace bt709 -c:v libx264 -preset ultrafast -g 10 -c:a aac";
    public static final String HEVC = "-c:v libx265 -preset ultrafast -x265-params log-level=none -tag:v hvc1";
    public static final String PLACE = "+48.8577+002.2950/";

    private static final Map<String, byte[]> MADE = new ConcurrentHashMap<>();

    private SampleVideos() {}

    public static boolean canBeMade() {
        return new Ffmpeg(System.getenv("PATH")).isAvailable();
    }

    /** An upright H.264 clip with sound and a location, recorded at 10:00 UTC on 1 July 2024. */
    public static byte[] phone() {
        return make("mp4", 4, H264);
    }

    /** Returns a clip of 160 by 120 pixels. The options come after the inputs, which are the picture and a tone. */
    public static byte[] make(String extension, int seconds, String options) {
        assumeTrue(canBeMade(), "ffmpeg is not installed");
        return MADE.computeIfAbsent(
                extension + seconds + options,
                key -> run(
                        "ffmpeg",
                        new byte[0],
                        "out." + extension,
                        "-f lavfi -i color=0xC83C28:s=160x120:r=10,format=gbrp,drawbox=x=80:c=0x2850B4:t=fill,format=gbrp -f lavfi -i sine=r=16000 -t "
                                + seconds + " -metadata creation_time=2024-07-01T10:00:00Z -metadata location=" + PLACE
                                + " -metadata comment=" + SampleMetadata.LOCATION + " " + options + " out."
                                + extension));
    }

    /** Marks an MP4 or a MOV as a phone does that is held upright: its picture is to be turned clockwise, so the left half is at the top. */
    public static byte[] turned(byte[] clip) {
        int matrix = new String(clip, ISO_8859_1).indexOf("tkhd") + 44;
        return ByteBuffer.wrap(clip.clone())
                .putInt(matrix, 0)
                .putInt(matrix + 4, 1 << 16)
                .putInt(matrix + 12, -1 << 16)
                .putInt(matrix + 16, 0)
                .array();
    }

    /** Returns the first frame as a player shows it. */
    public static BufferedImage frame(byte[] video) {
        return SampleImages.decode(run("ffmpeg", video, "out.png", "-i in -frames:v 1 -pix_fmt rgb24 out.png"));
    }

    /** Returns everything that ffprobe knows of the file and its tracks, as lines such as {@code codec_name=h264}. */
    public static String describe(byte[] video) {
        return new String(run("ffprobe", video, "stdout.txt", "-show_format -show_streams in"), UTF_8);
    }

    private static byte[] run(String program, byte[] input, String output, String arguments) {
        return Disk.call(() -> {
            Path folder = Files.createTempDirectory("sample-video");
            try {
                Files.write(folder.resolve("in"), input);
                Program.Result result = Program.find(System.getenv("PATH"), program)
                        .orElseThrow()
                        .run(List.of(("-v error " + arguments).split(" ")), folder, Duration.ofMinutes(2));
                assumeFalse(result.errors().matches("(?s).*(No such filter|Unknown encoder).*"), result::excerpt);
                assertThat(result.succeeded()).as(result::excerpt).isTrue();
                return Files.readAllBytes(folder.resolve(output));
            } finally {
                Disk.delete(folder);
            }
        });
    }
}
