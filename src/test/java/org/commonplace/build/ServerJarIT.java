package org.commonplace.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import org.commonplace.testing.ClubTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** What the distribution's server keeps for extensions, although the site itself does not use it. */
@Tag("once")
class ServerJarIT extends ClubTest {
    @Test
    void anExtensionCanServeAWebSocket() throws Exception {
        CompletableFuture<String> reply = new CompletableFuture<>();
        WebSocket socket = HttpClient.newHttpClient()
                .newWebSocketBuilder()
                .buildAsync(URI.create("ws://127.0.0.1:" + site.port() + "/club/lab-echo"), new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        reply.complete(text.toString());
                        return null;
                    }
                })
                .get(2, TimeUnit.MINUTES);

        socket.sendText("Hello", true);

        assertThat(reply.get(2, TimeUnit.MINUTES)).isEqualTo("Hello");
        socket.abort();
    }
}
