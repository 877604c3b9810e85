package org.commonplace.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.TimeUnit;
import java.util.zip.ZipFile;
import org.commonplace.testing.BuildSupport;
import org.commonplace.testing.SubPathSiteTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Tests the repackaged Payara Micro in the distribution. */
@Tag("once")
class ServerJarIT extends SubPathSiteTest {
    /** With a start-up cache, such a class crashes a JVM that runs an agent or Flight Recorder. */
    @Test
    void noClassExistsOnlyForALaterJava() throws Exception {
        try (ZipFile jar =
                new ZipFile(BuildSupport.DIST.resolve("lib/payara-micro.jar").toFile())) {
            assertThat(jar.stream()
                            .map(entry -> entry.getName().replaceFirst("^META-INF/versions/\\d+/", ""))
                            .filter(name -> name.endsWith(".class") && jar.getEntry(name) == null))
                    .isEmpty();
        }
    }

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
