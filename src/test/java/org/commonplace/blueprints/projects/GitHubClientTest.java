package org.commonplace.blueprints.projects;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.sun.net.httpserver.HttpExchange;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.net.ssl.SSLContext;
import org.apache.hc.core5.ssl.SSLContexts;
import org.commonplace.core.Refusal;
import org.commonplace.core.media.MediaFolder;
import org.commonplace.core.tls.OutgoingTls;
import org.commonplace.testing.MockSite;
import org.commonplace.testing.SampleConfig;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GitHubClientTest {
    @AutoClose
    final MockSite mock = new MockSite();

    private final GitHubClient client = new GitHubClient();

    @BeforeEach
    void open(@TempDir Path directory) {
        client.settings = SampleConfig.settings(Map.of("GITHUB_URL", mock.on("/api", exchange -> send(exchange, 404))));
        client.clock = Clock.systemUTC();
        client.folder = new MediaFolder() {
            @Override
            public Path newUploadPath() {
                return directory.resolve("body");
            }
        };
        client.tls = new OutgoingTls() {
            @Override
            public synchronized SSLContext context() {
                return SSLContexts.createDefault();
            }
        };
        client.open();
    }

    @Test
    void aRetiredVersionIsReplacedByTheDefaultOneAndNotAskedForAgain() {
        String url = mock.on("/api/issues", exchange -> send(exchange, hasVersion(exchange) ? 410 : 200));

        assertThat(client.get(url, "").body()).isPresent();
        assertThat(client.get(url, "").body()).isPresent();
        assertThat(mock.requests()).hasSize(3);
    }

    @Test
    void disabledIssuesAreNotTakenForARetiredVersion() {
        String disabled = mock.on("/api/disabled", exchange -> send(exchange, 410));
        String other = mock.on("/api/other", exchange -> send(exchange, hasVersion(exchange) ? 200 : 500));

        assertThatThrownBy(() -> client.get(disabled, "")).hasMessageContaining("issues switched off");
        assertThat(client.get(other, "").body()).isPresent();
    }

    @Test
    void theWaitDoublesWhileGitHubNamesNoTimeAndThenStartsAgain() {
        String url = mock.on("/api/issues", exchange -> send(exchange, 429));
        List<Long> minutes = new ArrayList<>();

        for (int i = 0; i < 8; i++) {
            minutes.add(waitAt(url).toMinutes());
            client.clock = Clock.offset(client.clock, Duration.ofMinutes(minutes.get(i)));
        }
        client.clock = Clock.offset(client.clock, Duration.ofHours(1));

        assertThat(minutes).containsExactly(1L, 2L, 4L, 8L, 16L, 32L, 60L, 60L);
        assertThat(waitAt(url)).hasMinutes(1);
    }

    @Test
    void nothingIsAskedAfterTheLastRequestThatTheLimitAllows() {
        String url = mock.on("/api/repository", exchange -> {
            exchange.getResponseHeaders().add("x-ratelimit-remaining", "0");
            exchange.getResponseHeaders()
                    .add("x-ratelimit-reset", String.valueOf(Instant.now().getEpochSecond() + 600));
            send(exchange, 200);
        });
        client.get(url, "");

        assertThat(waitAt(url).toSeconds()).isBetween(500L, 602L);
        assertThat(mock.requests()).hasSize(1);
        client.clock = Clock.offset(client.clock, Duration.ofSeconds(603));
        assertThat(client.get(url, "").body()).isPresent();
    }

    private Duration waitAt(String url) {
        return Duration.ofSeconds(catchThrowableOfType(Refusal.Throttled.class, () -> client.get(url, ""))
                .seconds());
    }

    private static boolean hasVersion(HttpExchange exchange) {
        return exchange.getRequestHeaders().containsKey("X-GitHub-Api-Version");
    }

    private static void send(HttpExchange exchange, int status) throws IOException {
        exchange.sendResponseHeaders(status, 0);
        exchange.getResponseBody().write("{}".getBytes(UTF_8));
    }
}
