package org.commonplace.core.video;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.json.Json;
import jakarta.json.JsonException;
import jakarta.json.JsonObject;
import jakarta.json.JsonReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.picture.Format;
import org.commonplace.core.program.Program;

/** Runs ffprobe and ffmpeg. An {@link IOException} means that the same call may succeed later. */
public final class Ffmpeg implements AutoCloseable {
    private static final Duration PROBE_TIMEOUT = Duration.ofSeconds(30);
    private static final Duration MIN_TIMEOUT = Duration.ofMinutes(10);

    /** A small server needs many times a clip's length to convert 4K HDR. */
    private static final int TIMEOUT_PER_SECOND = 40;

    /** These statuses mean SIGINT, SIGKILL or SIGTERM: the server is stopping or short of memory, and the file is not at fault. */
    private static final Set<Integer> STOPPED = Set.of(130, 137, 143, 255);

    private final ConcurrencyLimiter probes = new ConcurrencyLimiter(2, msg("Too many videos are being read at once"));
    private final Set<Process> running = ConcurrentHashMap.newKeySet();
    private final String searchPath;

    /** An H.264 MP4, and one of its frames as a PNG. */
    public record Converted(Path video, Path poster, Duration duration) {}

    /** Something else has ended the program with a signal. */
    public static final class KilledException extends IOException {
        KilledException(String output) {
            super("ffmpeg was stopped by a signal. " + output);
        }
    }

    public Ffmpeg(String searchPath) {
        this.searchPath = searchPath;
    }

    public boolean isAvailable() {
        return Stream.of("ffmpeg", "ffprobe")
                .allMatch(name -> Program.find(searchPath, name).isPresent());
    }

    public VideoInfo probe(Path file, Format format, ZoneId zone, Path workDir)
            throws IOException, VideoFailure.ConversionException {
        List<String> arguments = new ArrayList<>(List.of("-of", "json", "-show_entries", VideoInfo.ENTRIES));
        arguments.addAll(FfmpegArguments.input(file, format));
        probes.acquire(1);
        try (JsonReader json =
                Json.createReader(new StringReader(run(require("ffprobe"), arguments, workDir, PROBE_TIMEOUT)))) {
            JsonObject probe = json.readObject();
            boolean hasSound = probe.toString().contains("\"codec_type\":\"audio\"");
            return VideoInfo.parse(probe, zone)
                    .orElseThrow(() -> new VideoFailure.ConversionException(
                            hasSound ? VideoFailure.NO_PICTURE : VideoFailure.DAMAGED, "no video track"));
        } catch (JsonException e) {
            throw new VideoFailure.ConversionException(VideoFailure.DAMAGED, e.toString());
        } finally {
            probes.release(1);
        }
    }

    /** Leaves its files in the folder, for the caller to move or remove. */
    public Converted convert(Path file, Format format, Duration longest, Path workDir)
            throws IOException, VideoFailure.ConversionException {
        VideoInfo source = probe(file, format, ZoneOffset.UTC, workDir);
        // The output is cut a little after the limit, which shows that a file with no duration, or a false one, is too
        // long.
        Duration cut = longest.plusSeconds(2);
        Duration timeout = MIN_TIMEOUT.plus(
                (source.duration().isZero() || source.duration().compareTo(cut) > 0 ? cut : source.duration())
                        .multipliedBy(TIMEOUT_PER_SECOND));
        Path video = workDir.resolve("video.mp4");
        if (!source.hasPlayableVideo()
                || !tryFfmpeg(file, format, FfmpegArguments.remux(source, cut, "video.mp4"), workDir, timeout)) {
            ffmpeg(file, format, FfmpegArguments.transcode(source, cut, "video.mp4"), workDir, timeout);
        }
        VideoInfo result = probe(video, Format.MP4, ZoneOffset.UTC, workDir);
        if (result.duration().compareTo(longest.plusSeconds(1)) > 0) {
            throw new VideoFailure.ConversionException(
                    VideoFailure.TOO_LONG, result.duration().toString());
        }
        // ffmpeg succeeds on a file that is cut short, and converts the part that is there.
        if (result.duration().toMillis() < source.duration().toMillis() * 0.9 - 500) {
            throw new VideoFailure.ConversionException(
                    VideoFailure.DAMAGED, result.duration() + " of " + source.duration());
        }
        return new Converted(video, poster(video, result, workDir), result.duration());
    }

    private Path poster(Path video, VideoInfo info, Path workDir) throws IOException, VideoFailure.ConversionException {
        Path poster = workDir.resolve("poster.png");
        for (Duration at :
                List.of(Duration.ofMillis(Math.min(1000, info.duration().toMillis() / 4)), Duration.ZERO)) {
            if (tryFfmpeg(video, Format.MP4, FfmpegArguments.poster(info, at, "poster.png"), workDir, MIN_TIMEOUT)
                    && Files.exists(poster)) {
                return poster;
            }
        }
        throw new VideoFailure.ConversionException(VideoFailure.DAMAGED, "no frame can be decoded");
    }

    private boolean tryFfmpeg(Path file, Format format, List<String> output, Path workDir, Duration timeout)
            throws IOException, VideoFailure.ConversionException {
        try {
            ffmpeg(file, format, output, workDir, timeout);
            return true;
        } catch (VideoFailure.ConversionException e) {
            if (e.failure() != VideoFailure.DAMAGED) {
                throw e;
            }
            return false;
        }
    }

    /** The limit on processor time also ends an ffmpeg whose server was killed. */
    private void ffmpeg(Path file, Format format, List<String> output, Path workDir, Duration timeout)
            throws IOException, VideoFailure.ConversionException {
        Program ffmpeg = require("ffmpeg");
        Optional<Program> nice = Program.find(searchPath, "nice");
        List<String> arguments = new ArrayList<>(
                nice.isPresent() ? List.of("-n", "10", ffmpeg.file().toString()) : List.of());
        arguments.addAll(List.of(
                "-nostdin",
                "-timelimit",
                String.valueOf(timeout.toSeconds() * Runtime.getRuntime().availableProcessors())));
        arguments.addAll(FfmpegArguments.input(file, format));
        arguments.addAll(output);
        run(nice.orElse(ffmpeg), arguments, workDir, timeout);
    }

    private String run(Program program, List<String> arguments, Path workDir, Duration timeout)
            throws IOException, VideoFailure.ConversionException {
        Program.Result result = program.run(arguments, workDir, timeout, running::add);
        running.removeIf(process -> !process.isAlive());
        if (result.timedOut()) {
            throw new VideoFailure.ConversionException(VideoFailure.TOO_SLOW, timeout.toString());
        }
        if (STOPPED.contains(result.status().getAsInt())) {
            throw new KilledException(result.excerpt());
        }
        if (result.errors().matches("(?s).*(No space left|quota exceeded).*")) {
            throw new IOException("ffmpeg did not finish: " + result.excerpt());
        }
        if (!result.succeeded()) {
            throw new VideoFailure.ConversionException(failureOf(result.errors()), result.excerpt());
        }
        return result.output();
    }

    private static VideoFailure failureOf(String errors) {
        if (errors.contains("Unknown encoder") || errors.contains("Unrecognized option 'preset'")) {
            return VideoFailure.NO_ENCODER;
        }
        return errors.contains("No such filter: 'zscale'") ? VideoFailure.NO_TONE_MAPPING : VideoFailure.DAMAGED;
    }

    private Program require(String name) throws IOException {
        return Program.find(searchPath, name).orElseThrow(() -> new IOException(name + " is not installed"));
    }

    /** Ends the running programs, which would otherwise outlive the server. */
    @Override
    public void close() {
        running.forEach(Process::destroyForcibly);
    }
}
