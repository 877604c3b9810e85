package org.commonplace.core.picture.processing;

import static org.commonplace.core.i18n.Message.msg;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.logging.Logger;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Disk;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Format;
import org.commonplace.core.program.Program;

/** Turns HEIC into an upright JPEG or PNG with whichever known program is installed. */
public final class HeicConverter {
    /** Earlier versions of libheif refuse the photos that iOS 18 saves with a gain map. */
    public static final String MINIMUM_VERSION = "1.18";

    private static final Logger LOG = Logger.getLogger(HeicConverter.class.getName());
    private static final Duration TIMEOUT = Duration.ofSeconds(60);
    private static final Pattern VERSION = Pattern.compile("libheif(?: version)?: (\\d+)\\.(\\d+)\\S*");

    /** The commands use fixed file names in their own folder, so no name that a member chose reaches a command line. */
    private static final List<List<String>> COMMANDS = List.of(
            List.of("vips", "heifload", "in.heic", "out.*[Q=95]"),
            List.of("heif-dec", "-q", "95", "in.heic", "out.*"),
            List.of("heif-convert", "-q", "95", "in.heic", "out.*"));

    /** The programs use memory outside the heap, so it is limited by running one at a time. */
    private final ConcurrencyLimiter limiter =
            new ConcurrencyLimiter(1, msg("Too many HEIC pictures are being converted at once"));

    private final String searchPath;

    /** The search path is a list of folders in the format of {@code PATH}. */
    public HeicConverter(String searchPath) {
        this.searchPath = searchPath;
    }

    public boolean isAvailable() {
        return COMMANDS.stream()
                .anyMatch(command -> Program.find(searchPath, command.get(0)).isPresent());
    }

    /** Returns the version of libheif if it is known to be below {@link #MINIMUM_VERSION}. Only libheif's own programs tell it. */
    public Optional<String> outdatedVersion() {
        return Program.find(searchPath, "heif-info")
                .flatMap(info -> Disk.call(() -> {
                    Path folder = Files.createTempDirectory("commonplace-heif");
                    try {
                        Program.Result usage = info.run(List.of(), folder, TIMEOUT);
                        return VERSION.matcher(usage.errors() + usage.output())
                                .results()
                                .filter(found -> found.group(1).equals("1") && Integer.parseInt(found.group(2)) < 18)
                                .map(found -> found.group().replaceFirst(".* ", ""))
                                .findFirst();
                    } finally {
                        Disk.delete(folder);
                    }
                }));
    }

    /** Converts the file's primary image. It leaves its files in the folder, for the caller to remove. */
    public Path convert(Path heic, Format to, Path folder) throws IOException {
        if (!isAvailable()) {
            throw refusal(
                    msg("This site cannot read HEIC pictures until libvips or libheif is installed on its server"));
        }
        Files.copy(heic, folder.resolve("in.heic"));
        limiter.acquire(1);
        try {
            for (List<String> command : COMMANDS) {
                if (run(command, to, folder)) {
                    // libheif numbers its files if there are several images.
                    boolean numbered = Files.exists(folder.resolve("out-1." + to.extension()));
                    return folder.resolve((numbered ? "out-" + primaryNumber(folder) : "out") + "." + to.extension());
                }
            }
        } finally {
            limiter.release(1);
        }
        throw refusal(outdatedVersion()
                .map(version -> msg(
                        "This HEIC picture is damaged, or too new for the site's libheif {version}. Photos from iOS 18 need libheif {minimum} or later",
                        version,
                        MINIMUM_VERSION))
                .orElseGet(() -> msg("This HEIC picture is damaged, or of a kind that the site cannot convert")));
    }

    private boolean run(List<String> command, Format to, Path folder) throws IOException {
        Optional<Program> program = Program.find(searchPath, command.get(0));
        if (program.isEmpty()) {
            return false;
        }
        List<String> arguments = command.stream()
                .skip(1)
                .map(word -> word.replace("out.*", "out." + to.extension()))
                .toList();
        Program.Result result = program.get().run(arguments, folder, TIMEOUT);
        if (!result.succeeded()) {
            LOG.info(() -> "%s did not convert a picture: %s".formatted(command.get(0), result.excerpt()));
        }
        return result.succeeded();
    }

    /** {@code heif-info} lists the images in the order in which they are numbered. */
    private int primaryNumber(Path folder) throws IOException {
        Optional<Program> info = Program.find(searchPath, "heif-info");
        List<String> images = info.isEmpty()
                ? List.of()
                : info.get()
                        .run(List.of("in.heic"), folder, TIMEOUT)
                        .output()
                        .lines()
                        .filter(line -> line.startsWith("image:"))
                        .toList();
        return 1
                + IntStream.range(0, images.size())
                        .filter(i -> images.get(i).contains("primary"))
                        .findFirst()
                        .orElse(0);
    }

    private static Refusal refusal(Message cause) {
        return new Refusal.Invalid(
                "file",
                msg(
                        "{cause}. Export it as a JPEG; on an iPhone, Settings > Camera > Formats > Most Compatible saves new photos that way",
                        cause));
    }
}
