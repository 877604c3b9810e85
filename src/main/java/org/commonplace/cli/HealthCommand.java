package org.commonplace.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.util.concurrent.Callable;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.local.LocalSettings;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Checks whether the site is ready. A container's health check can use it, so the image does not need curl. */
@Command(
        name = "health",
        description = "Exit with 0 if the site on this machine and its database are ready, else with 1.")
final class HealthCommand implements Callable<Integer> {

    @Option(names = "--json", description = "Print the result as JSON.")
    boolean json;

    @Override
    public Integer call() {
        Settings settings = LocalSettings.read();
        boolean ready = isReady(settings);
        System.out.println(
                json
                        ? "{\"ready\":" + ready + "}"
                        : "The site at " + settings.listener().localUrl() + (ready ? "/ is ready" : "/ is not ready"));
        return ready ? 0 : 1;
    }

    static boolean isReady(Settings settings) {
        return respondsOk(settings, "healthz");
    }

    /** Requests a page of {@code main} at its configured address. It uses a plain socket, which allows any {@code Host} header. */
    static boolean respondsOk(Settings settings, String page) {
        URI local = settings.listener().localUrl();
        String path = (local.getPath() + "/"
                        + settings.blueprints().prefix("main").orElse("") + "/" + page)
                .replaceAll("/+", "/");
        String host =
                settings.blueprints().subdomain("main").map(name -> name + ".").orElse("")
                        + settings.siteUrl().getRawAuthority();
        try (Socket socket =
                new Socket(settings.listener().localHost(), settings.listener().port())) {
            socket.setSoTimeout(30_000);
            socket.getOutputStream()
                    .write("GET %s HTTP/1.1\r\nHost: %s\r\nConnection: close\r\n\r\n"
                            .formatted(path, host)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8).startsWith("HTTP/1.1 200");
        } catch (IOException notListening) {
            return false;
        }
    }
}
