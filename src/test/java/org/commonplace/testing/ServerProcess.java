package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.core.settings.SetupException;

/** A server process that a test starts because it needs its own settings, its own log or a restart. */
public final class ServerProcess implements AutoCloseable {
    /** Matches the log line that ends the start. Before that line, Payara may respond and then drop the connection. */
    private static final Pattern STARTED =
            Pattern.compile("Commonplace is ready|Payara Micro .* ready in|WFLYSRV0025|Boot Command deploy returned");

    private final Process process;
    private final Path log;
    private final Site site;
    private final Path tempDirectory;
    private final Supplier<ServerProcess> restart;

    /** Starts the server. Settings are given by their short names, such as {@code PROFILE}. */
    public ServerProcess(List<String> command, Path directory, Map<String, String> settings) {
        this(command, directory, settings, JvmConfig.DEFAULT);
    }

    ServerProcess(List<String> command, Path directory, Map<String, String> settings, JvmConfig jvm) {
        int port = Integer.parseInt(settings.getOrDefault("PORT", String.valueOf(Ports.free())));
        site = new Site(port, settings.getOrDefault("CONTEXT_PATH", ""));
        restart = () -> new ServerProcess(command, directory, settings, jvm);
        try {
            log = Files.createTempFile(directory, "server", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            Map<String, String> environment = builder.environment();
            environment.keySet().removeIf(name -> name.startsWith("COMMONPLACE_"));
            // The start-up cache is off by default, because each new site would spend half a minute building its own.
            environment.put("COMMONPLACE_CACHE", "off");
            settings.forEach(
                    (name, value) -> environment.put(name.equals("PATH") ? name : "COMMONPLACE_" + name, value));
            environment.put("COMMONPLACE_PORT", String.valueOf(port));
            environment.put("JAVA_HOME", jvm.home().toString());
            // Temporary files that a killed server leaves are then deleted with the test's directory.
            tempDirectory = Files.createTempDirectory(directory, "tmp");
            environment.put(
                    "JAVA_OPTS", jvm.with("-Djava.io.tmpdir=" + tempDirectory).optionLine());
            process = builder.start();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs {@code bin/commonplace serve} from a distribution. */
    public static ServerProcess serve(Path dist, Path directory, Map<String, String> settings) {
        return new ServerProcess(List.of(dist.resolve("bin/commonplace").toString(), "serve"), directory, settings);
    }

    public Site awaitReady() {
        try {
            Await.until(
                    "the site is ready",
                    () -> hasFailed() || (STARTED.matcher(log()).find() && isHealthy()));
            assertThat(hasFailed()).isFalse();
            return site;
        } catch (AssertionError notReady) {
            close(); // Closing makes every later test of this server fail immediately.
            throw new AssertionError("The site did not start: see " + log, notReady);
        }
    }

    boolean hasFailed() {
        return !process.isAlive()
                || Stream.of(SetupException.HEADLINE, "started (with errors)", "Exception while")
                        .anyMatch(log()::contains);
    }

    boolean isHealthy() {
        try {
            return site.anonymous().get("/healthz").status() == 200;
        } catch (UncheckedIOException notListening) {
            return false;
        }
    }

    public int awaitExit() {
        Await.until("the server exits", () -> !process.isAlive());
        return process.exitValue();
    }

    public String log() {
        try {
            return new String(Files.readAllBytes(log), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public ProcessHandle handle() {
        return process.toHandle();
    }

    /** Starts the same installation again. This process must have ended first. */
    public ServerProcess startAgain() {
        BuildSupport.delete(tempDirectory);
        return restart.get();
    }

    public void kill() {
        stop(ProcessHandle::destroyForcibly);
    }

    @Override
    public void close() {
        stop(ProcessHandle::destroy);
    }

    /** Signals the server's JVM. For WildFly it is a child of the start script, and for Payara Server a child of the launcher. */
    private void stop(Consumer<ProcessHandle> signal) {
        List<ProcessHandle> children = process.descendants().toList();
        boolean inProcess = children.isEmpty() || AppServer.SELECTED == AppServer.PAYARA6;
        (inProcess ? List.of(handle()) : children).forEach(signal);
        awaitExit();
    }
}
