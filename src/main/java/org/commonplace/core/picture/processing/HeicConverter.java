package org.commonplace.core.picture.processing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.commonplace.core.i18n.Message.msg;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Refusal;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.picture.Format;
import org.commonplace.core.text.Texts;

/** Turns HEIC into an upright JPEG or PNG with whichever known program is installed. */
public final class HeicConverter {
    private static final Logger LOG = Logger.getLogger(HeicConverter.class.getName());
    private static final int TIMEOUT_SECONDS = 60;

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
        return !installed().isEmpty();
    }

    /** Leaves its files in the folder, for the caller to remove. */
    Path convert(Path heic, Format to, Path folder) throws IOException {
        if (!isAvailable()) {
            throw refusal(
                    msg("This site cannot read HEIC pictures until libvips or libheif is installed on its server"));
        }
        Files.copy(heic, folder.resolve("in.heic"));
        limiter.acquire(1);
        try {
            for (List<String> command : installed()) {
                if (runCommand(
                        command.stream()
                                .map(word -> word.replace("out.*", "out." + to.extension()))
                                .toList(),
                        folder)) {
                    // libheif numbers its files if there are several images.
                    Path first = folder.resolve("out-1." + to.extension());
                    return Files.exists(first) ? first : folder.resolve("out." + to.extension());
                }
            }
        } finally {
            limiter.release(1);
        }
        throw refusal(msg("This HEIC picture is damaged, or of a kind that the site cannot convert"));
    }

    private static Refusal refusal(Message cause) {
        return new Refusal.Invalid(
                "file",
                msg(
                        "{cause}. Export it as a JPEG; on an iPhone, Settings > Camera > Formats > Most Compatible saves new photos that way",
                        cause));
    }

    private List<List<String>> installed() {
        return COMMANDS.stream()
                .flatMap(command -> find(command.get(0))
                        .map(program -> Stream.concat(
                                        Stream.of(program.toString()),
                                        command.stream().skip(1))
                                .toList())
                        .stream())
                .toList();
    }

    private Optional<Path> find(String program) {
        return Stream.of(searchPath.split(File.pathSeparator))
                .map(File::new)
                .filter(File::isAbsolute)
                .flatMap(folder -> Stream.of(new File(folder, program), new File(folder, program + ".exe")))
                .filter(file -> file.isFile() && file.canExecute())
                .map(File::toPath)
                .findFirst();
    }

    private static boolean runCommand(List<String> command, Path folder) throws IOException {
        Path outputFile = folder.resolve("said.txt");
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(outputFile.toFile())
                .start();
        try {
            if (process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS) && process.exitValue() == 0) {
                return true;
            }
            String output = Texts.printable(new String(Files.readAllBytes(outputFile), UTF_8));
            LOG.info(() -> "%s did not convert a picture: %s".formatted(command.get(0), Texts.excerpt(output, 300)));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            process.destroyForcibly();
        }
        return false;
    }
}
