package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.temporal.ChronoUnit;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.SimpleFormatter;
import java.util.stream.Stream;
import org.commonplace.core.settings.SetupException;
import org.jspecify.annotations.Nullable;

/**
 * The console log handler of {@code serve}, named in {@code logging.properties}. It prints the site's own messages and, once the site
 * is ready, the server's errors. For a failed start-up it reports only the cause.
 */
public final class ConsoleLog extends Handler {
    private static final PrintStream OUT = System.out;
    private static final Formatter MESSAGES = new SimpleFormatter();

    // These fields are static because the log manager creates the instances.
    private static volatile boolean verbose;
    private static volatile boolean ready;
    private static final AtomicReference<@Nullable String> FAILURE = new AtomicReference<>();

    static void install(boolean showEverything) {
        verbose = showEverything;
        if (!verbose) {
            // Payara also writes messages directly to standard output and standard error.
            PrintStream nullStream = new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
            System.setOut(nullStream);
            System.setErr(nullStream);
        }
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failure.printStackTrace(OUT));
    }

    static void ready(String line) {
        OUT.println(line);
        ready = true;
    }

    static String startFailure() {
        return requireNonNullElse(FAILURE.get(), "Run it with --verbose to see why.");
    }

    @Override
    public void publish(LogRecord record) {
        boolean own = String.valueOf(record.getLoggerName()).startsWith("org.commonplace");
        boolean severe = record.getLevel().intValue() >= Level.SEVERE.intValue();
        if (!ready && severe) {
            recordStartFailure(record, own);
        }
        boolean plain = own && record.getLevel().equals(Level.INFO);
        if (plain || verbose || (ready && (own || (severe && !isClientDisconnect(record))))) {
            OUT.println(
                    (plain ? "" : record.getInstant().truncatedTo(ChronoUnit.SECONDS) + " " + record.getLevel() + " ")
                            + describe(record));
        }
    }

    /** Indents lines and replaces control characters, so that visitor input in an exception cannot forge a log line or control the terminal. */
    static String describe(LogRecord record) {
        StringWriter text = new StringWriter().append(MESSAGES.formatMessage(record));
        Optional.ofNullable(record.getThrown())
                .ifPresent(thrown -> thrown.printStackTrace(new PrintWriter(text.append('\n'))));
        return text.toString()
                .lines()
                .map(line -> line.replaceAll("[\\p{Cc}\\u2028\\u2029&&[^\\t]]", "?"))
                .collect(joining(System.lineSeparator() + "  "));
    }

    /** Disconnects are normal: a browser closes its connection when the user leaves a page whose pictures are still loading. */
    private static boolean isClientDisconnect(LogRecord record) {
        return causes(record)
                .anyMatch(cause -> cause instanceof IOException && "Connection is closed".equals(cause.getMessage()));
    }

    private static Stream<Throwable> causes(LogRecord record) {
        return Stream.iterate(record.getThrown(), Objects::nonNull, Throwable::getCause)
                .limit(50);
    }

    private static void recordStartFailure(LogRecord record, boolean own) {
        if (own) {
            FAILURE.set(record.getMessage().replace(SetupException.HEADLINE, ""));
        } else if (record.getThrown() != null) {
            Throwable root = causes(record).reduce((outer, inner) -> inner).orElseThrow();
            FAILURE.compareAndSet(
                    null, root.toString().lines().findFirst().orElse("") + " (run it with --verbose for more)");
        }
    }

    @Override
    public void flush() {
        OUT.flush();
    }

    @Override
    public void close() {
        flush();
    }
}
