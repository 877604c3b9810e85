package org.commonplace.cli;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.commonplace.core.settings.Settings;
import picocli.CommandLine.Command;

/** For a container's health check, whose image need not have curl. */
@Command(
        name = "health",
        description = "Exit with 0 if the site on this machine and its database are ready, else with 1.")
final class HealthCheck implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofSeconds(8);

    @Override
    public Integer call() throws InterruptedException {
        Settings settings = LocalSettings.read();
        String prefix = settings.blueprints().prefix("main").orElse("");
        URI url = URI.create(settings.listener().localUrl() + ("/" + prefix + "/healthz").replaceAll("/+", "/"));
        try {
            int status = HttpClient.newHttpClient()
                    .send(
                            HttpRequest.newBuilder(url)
                                    .version(HttpClient.Version.HTTP_1_1)
                                    .timeout(PATIENCE)
                                    .build(),
                            HttpResponse.BodyHandlers.discarding())
                    .statusCode();
            System.out.println(url + " answers " + status);
            return status == 200 ? 0 : 1;
        } catch (IOException e) {
            System.out.println(url + " does not answer");
            return 1;
        }
    }
}
