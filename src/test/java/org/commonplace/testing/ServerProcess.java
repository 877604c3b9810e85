package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A server that a test starts for itself, because it needs settings, a restart or a log of its own. */
public final class ServerProcess implements AutoCloseable {
    private final Process process;
    private final Path log;
    private final Site site;

    /** Settings go by their short names, such as {@code PROFILE}. */
    public ServerProcess(List<String> command, Path directory, Map<String, String> settings) {
        int port = Integer.parseInt(settings.getOrDefault("PORT", String.valueOf(Ports.free())));
        site = new Site(port, settings.getOrDefault("CONTEXT_PATH", ""));
        try {
            log = Files.createTempFile(directory, "server", ".log");
            ProcessBuilder builder = new ProcessBuilder(command)
                    .directory(directory.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile());
            Map<String, String> environment = builder.environment();
            environment.keySet().removeIf(name -> name.startsWith("COMMONPLACE_"));
            settings.forEach((name, value) -> environment.put("COMMONPLACE_" + name, value));
            environment.put("COMMONPLACE_PORT", String.valueOf(port));
            environment.put("JAVA_HOME", System.getProperty("java.home"));
            // What a killed server leaves behind then goes with the test's directory.
            Path temporary = Files.createTempDirectory(directory, "tmp");
            environment.put(
                    "JAVA_OPTS",
                    String.join(" ", Build.JVM_OPTIONS) + " -Djava.io.tmpdir=" + directory.relativize(temporary));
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
        Await.until("the site is ready", () -> !process.isAlive() || log().contains("Commonplace is ready"));
        assertThat(process.isAlive()).as(this::log).isTrue();
        return site;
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

    public void kill() {
        process.destroyForcibly();
        awaitExit();
    }

    @Override
    public void close() {
        process.destroy();
        awaitExit();
    }
}
