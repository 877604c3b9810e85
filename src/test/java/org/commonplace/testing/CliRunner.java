package org.commonplace.testing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.Json;
import jakarta.json.JsonObject;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.commonplace.core.Disk;

/** Runs {@code bin/commonplace} as an operator would: in a separate process, and with no locale set, as under cron. */
public record CliRunner(Path dist, Map<String, String> settings, String input) {
    public record Result(int status, String out, String err) {
        public Result expectSuccess() {
            assertThat(status).as(err + out).isZero();
            return this;
        }

        /** Asserts that the command failed with exactly one line of error, apart from progress lines, and returns that line. */
        public String expectFailure() {
            assertThat(status).as(out).isNotZero();
            assertThat(err.lines().filter(line -> !line.matches(".* \\(\\d+ s\\)")))
                    .as("all but progress")
                    .hasSize(1);
            return err.lines().reduce((earlier, later) -> later).orElseThrow();
        }

        public JsonObject json() {
            return Json.createReader(new StringReader(out)).readObject();
        }
    }

    /** Returns a runner that authenticates with the operator's credential from the data directory. */
    public static CliRunner local(Site site, Path data) {
        return new CliRunner(
                BuildSupport.DIST,
                Map.of(
                        "DATA",
                        data.toString(),
                        "PORT",
                        String.valueOf(site.port()),
                        "CONTEXT_PATH",
                        site.contextPath()),
                "");
    }

    /** Returns a runner that has only the site's URL and a token, as it would on another machine. */
    public static CliRunner remote(Site site, String token) {
        return new CliRunner(
                BuildSupport.DIST,
                Map.of(
                        "DATA",
                        "nowhere",
                        "SITE",
                        "http://127.0.0.1:" + site.port() + site.contextPath(),
                        "TOKEN",
                        token),
                "");
    }

    public CliRunner with(String setting, String value) {
        Map<String, String> all = new HashMap<>(settings);
        all.put(setting, value);
        return new CliRunner(dist, all, input);
    }

    public CliRunner withInput(String text) {
        return new CliRunner(dist, settings, text);
    }

    /** Returns a runner for a copy of the distribution whose WAR contains this extension's jar. */
    public CliRunner withExtension(String extension, Path directory) throws IOException {
        Path copy = directory.resolve("dist");
        BuildSupport.copy(dist, copy);
        ExtensionJars.addTo(copy.resolve("lib/commonplace.war"), List.of(extension));
        return new CliRunner(copy, settings, input);
    }

    public Result run(Object... arguments) {
        ProcessBuilder builder =
                new ProcessBuilder(Stream.concat(Stream.of(dist.resolve("bin/commonplace")), Stream.of(arguments))
                        .map(String::valueOf)
                        .toList());
        Map<String, String> environment = builder.environment();
        environment.keySet().removeIf(name -> name.matches("COMMONPLACE_.*|LANG|LC_.*"));
        settings.forEach((name, value) -> environment.put("COMMONPLACE_" + name, value));
        environment.put("JAVA_HOME", System.getProperty("java.home"));
        environment.put("JAVA_OPTS", JvmConfig.DEFAULT.optionLine());
        return Disk.call(() -> {
            Process process = builder.directory(BuildSupport.TARGET.toFile()).start();
            try (OutputStream in = process.getOutputStream()) {
                in.write(input.getBytes(UTF_8));
            }
            CompletableFuture<byte[]> err = CompletableFuture.supplyAsync(
                    () -> Disk.call(process.getErrorStream()::readAllBytes), task -> new Thread(task).start());
            String out = new String(process.getInputStream().readAllBytes(), UTF_8);
            return new Result(process.onExit().join().exitValue(), out, new String(err.join(), UTF_8));
        });
    }
}
