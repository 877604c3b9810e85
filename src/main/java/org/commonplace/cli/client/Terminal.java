package org.commonplace.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import jakarta.json.JsonObject;
import java.io.BufferedReader;
import java.io.Console;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Timer;
import java.util.TimerTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.annotation.Internal;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** A command's input and output. Results go to standard output, as text or as one JSON object; progress goes to standard error. */
@ExtensionApi
@SuppressWarnings("SystemConsoleNull") // jvm.options keeps the console null without a terminal, on every JDK.
public final class Terminal implements AutoCloseable {
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean json;
    private final @Nullable Console console = System.console();
    private final Timer progressTimer = new Timer(true);
    private final Instant start = Instant.now();
    private String progress = "";
    private int progressWidth;

    /** On a terminal, progress is one line that is updated. In a log it is a new line every five seconds, so quick work prints none. */
    Terminal(PrintWriter out, PrintWriter err, boolean json) {
        this.out = out;
        this.err = err;
        this.json = json;
        long period = console == null ? 5000 : 250;
        progressTimer.schedule(
                new TimerTask() {
                    @Override
                    public void run() {
                        printProgress();
                    }
                },
                period,
                period);
    }

    public synchronized void progress(String doing) {
        progress = doing;
    }

    /** Prints a line of the result, unless {@code --json} is set. */
    public synchronized void say(String line) {
        if (!json) {
            eraseProgress();
            out.println(Texts.printable(line));
        }
    }

    public synchronized void warn(String line) {
        eraseProgress();
        err.println(Texts.printable(line));
    }

    /** Prints the final result: the JSON value if {@code --json} is set, otherwise the lines. */
    public synchronized void result(JsonObject value, String... lines) {
        progress = "";
        eraseProgress();
        if (json) {
            out.println(value);
        }
        Stream.of(lines).forEach(this::say);
    }

    /** Prints the final result as a table, whose first row is the heading. */
    public void table(JsonObject value, List<List<String>> rows) {
        int[] widths = IntStream.range(0, rows.get(0).size())
                .map(column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        result(
                value,
                rows.stream()
                        .map(row -> IntStream.range(0, widths.length)
                                .mapToObj(column -> row.get(column)
                                        + " "
                                                .repeat(widths[column]
                                                        - row.get(column).length()))
                                .collect(joining("  "))
                                .stripTrailing())
                        .toArray(String[]::new));
    }

    /** Prompts twice without echo on a terminal. Otherwise it reads the first line of standard input. */
    public String newPassword() throws IOException {
        return readSecret("password", true);
    }

    /** Like {@link #newPassword}, but it prompts twice only for a new passphrase. */
    @Internal
    public String passphrase(boolean isNew) throws IOException {
        return readSecret("passphrase", isNew);
    }

    private String readSecret(String noun, boolean twice) throws IOException {
        if (console == null) {
            progress("Waiting for the %s on standard input".formatted(noun));
            String line = new BufferedReader(new InputStreamReader(System.in, UTF_8)).readLine();
            if (line == null) {
                throw new CommandFailedException(
                        "No %1$s was given. Run this at a terminal, or send the %1$s to standard input"
                                .formatted(noun));
            }
            return line.replaceFirst("^\uFEFF", "");
        }
        char[] typed = console.readPassword("%s: ", ExternalNames.label(noun));
        if (typed == null) {
            throw new CommandFailedException("No %s was given".formatted(noun));
        }
        if (twice && !Arrays.equals(typed, console.readPassword("Again: "))) {
            throw new CommandFailedException("The two %ss differ, so nothing was changed".formatted(noun));
        }
        return new String(typed);
    }

    private synchronized void printProgress() {
        if (progress.isEmpty()) {
            return;
        }
        String line = "%s (%d s)"
                .formatted(
                        Texts.excerpt(Texts.printable(progress), 66),
                        Duration.between(start, Instant.now()).toSeconds());
        eraseProgress();
        err.print(console == null ? line + System.lineSeparator() : line);
        err.flush();
        progressWidth = console == null ? 0 : line.length();
    }

    private void eraseProgress() {
        if (progressWidth > 0) {
            err.print("\r" + " ".repeat(progressWidth) + "\r");
            err.flush();
            progressWidth = 0;
        }
    }

    @Override
    public synchronized void close() {
        progressTimer.cancel();
        progress = "";
        eraseProgress();
    }
}
