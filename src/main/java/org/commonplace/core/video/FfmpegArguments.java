package org.commonplace.core.video;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.commonplace.core.picture.Extent;
import org.commonplace.core.picture.Format;

/** Builds ffmpeg's command lines. No text from a member or from a file's metadata is part of one. */
final class FfmpegArguments {
    private static final int MAX_SIDE = 1920;

    /** HDR's reference white is 203 nits. The Möbius curve leaves everything well below it unchanged, so faces keep their brightness. */
    private static final String TONE_MAPPING =
            "zscale=tin=%s:min=bt2020nc:pin=bt2020:t=linear:npl=203,format=gbrpf32le,zscale=p=bt709,tonemap=mobius:param=0.5:desat=0,zscale=t=bt709:m=bt709:r=tv";

    private FfmpegArguments() {}

    /** The demuxer is named and only files may be opened, so that a playlist in disguise cannot make ffmpeg read another file or a URL. */
    static List<String> input(Path file, Format format) {
        return List.of(
                "-v",
                "error",
                "-protocol_whitelist",
                "file",
                "-f",
                format == Format.WEBM ? "matroska" : "mov",
                "-i",
                "file:" + file.toAbsolutePath());
    }

    /** Copies the video track, without the SEI messages in which some cameras record their position. */
    static List<String> remux(VideoInfo info, Duration longest, String output) {
        return mp4(info, "-c:v copy -bsf:v filter_units=remove_types=6", longest, output);
    }

    /** The frames are rotated upright, and a key frame every two seconds makes seeking quick. */
    static List<String> transcode(VideoInfo info, Duration longest, String output) {
        Extent size = info.extent().within(MAX_SIDE);
        String scale = "scale=" + Math.max(2, size.width() / 2 * 2) + ":" + Math.max(2, size.height() / 2 * 2);
        String colours = info.colour().isHdr()
                ? "," + TONE_MAPPING.formatted(info.colour().transfer())
                : ":in_color_matrix=" + matrix(info) + ":out_color_matrix=bt709:out_range=tv";
        return mp4(
                info,
                "-vf " + scale + colours + ",setsar=1,format=yuv420p -colorspace bt709 -color_range tv"
                        + (info.colour().isHdr() ? " -color_primaries bt709 -color_trc bt709" : "")
                        + " -fpsmax 60 -c:v libx264 -preset veryfast -crf 23 -maxrate 8M -bufsize 16M -force_key_frames expr:gte(t,n_forced*2)",
                longest,
                output);
    }

    /** Takes an early frame but not the first, which is often dark or blurred. */
    static List<String> poster(VideoInfo info, Duration at, String output) {
        Extent size = info.extent().within(MAX_SIDE);
        return words(String.format(
                Locale.ROOT,
                "-ss %dms -frames:v 1 -vf scale=%d:%d:in_color_matrix=%s,setsar=1,format=rgb24 -c:v png -f image2 -y %s",
                at.toMillis(),
                size.width(),
                size.height(),
                matrix(info),
                output));
    }

    /** Only two tracks and no metadata are copied. The index goes first, so that playing starts before the file has loaded. */
    private static List<String> mp4(VideoInfo info, String video, Duration longest, String output) {
        String audio = info.audio()
                .map(track -> " -map 0:" + track.index()
                        + (track.codec().equals("aac") ? " -c:a copy" : " -c:a aac -b:a 160k -ac 2 -ar 48000"))
                .orElse("");
        return words("-map 0:" + info.video().index() + " " + video + audio + " -t " + longest.toSeconds()
                + " -map_metadata -1 -map_metadata:s -1 -map_chapters -1 -max_muxing_queue_size 4096 -movflags +faststart -f mp4 -y "
                + output);
    }

    /** Players assume BT.709 for an HD video that does not name its matrix, but ffmpeg would assume BT.601. */
    private static String matrix(VideoInfo info) {
        boolean isHd = Math.min(info.extent().width(), info.extent().height()) >= 720;
        return info.colour().matrix().equals("unknown") && isHd ? "bt709" : "auto";
    }

    private static List<String> words(String line) {
        return List.of(line.split(" "));
    }
}
