package org.commonplace.core.fetch;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPOutputStream;
import org.apache.hc.core5.http.ProtocolException;
import org.apache.hc.core5.ssl.SSLContexts;
import org.commonplace.core.Refusal;
import org.commonplace.testing.MockSite;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every address here leads to the test's own mock. */
class GuardedHttpClientTest {
    @AutoClose
    final MockSite mock = new MockSite();

    @TempDir
    Path folder;

    private GuardedHttpClient client = allowing("127.0.0.1");

    @Test
    void redirectsAreFollowedToThePageButNotForEver() {
        String page = mock.serve("/page", "text/html; charset=koi8-r", new byte[] {1, 2});
        String address = page;
        for (int hop = 0; hop < 5; hop++) {
            address = mock.redirect("/hop" + hop, address);
        }
        assertThat(fetch(address + "?q=é b#top"))
                .isEqualTo(new GuardedHttpClient.DownloadInfo(URI.create(page), "text/html; charset=koi8-r"));
        assertThat(folder.resolve("body")).hasBinaryContent(new byte[] {1, 2});
        assertThat(mock.requests()).startsWith("/hop4?q=%C3%A9%20b");
        assertRefused(mock.redirect("/sixth", address), "redirects more than 5 times");
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            /my recipe => /my%20recipe
            my recipe?for=2 people#step 1 => /my%20recipe?for=2%20people
            /my%20recipe => /my%20recipe
            /100% rye => /100%25%20rye
            /a|b?c[]={d}\\ => /a%7Cb?c%5B%5D=%7Bd%7D%5C
            \\recipes\\rye => /recipes/rye
            /crème/€/à => /cr%C3%A8me/%E2%82%AC/%C3%A0
            ORIGIN/my recipe => /my%20recipe
            """)
    void aLocationIsReadAsABrowserReadsIt(String location, String requested) {
        String origin = mock.serve("/", "text/html", new byte[1]).replaceFirst("/$", "");
        String bytes = new String(location.replace("ORIGIN", origin).getBytes(UTF_8), ISO_8859_1);

        assertThat(fetch(mock.redirect("/old", bytes)).address()).hasToString(origin + requested);
        assertThat(mock.requests()).containsExactly("/old", requested);
    }

    @Test
    void theHostOfALocationKeepsItsMeaning() throws ProtocolException {
        LenientRedirectStrategy redirects = new LenientRedirectStrategy();

        assertThat(redirects.createLocationURI(new String("//bücher.example:81/a b".getBytes(UTF_8), ISO_8859_1)))
                .hasToString("//xn--bcher-kva.example:81/a%20b");
        assertThat(redirects.createLocationURI("http://[2001:db8::1]:81/a b"))
                .hasToString("http://[2001:db8::1]:81/a%20b");
    }

    @Test
    void aPrivateAddressIsNeverConnectedToWhateverItIsCalledAndAfterARedirect() {
        String page = mock.serve("/page", "text/html", new byte[1]);
        client = allowing();
        for (String host : List.of("127.0.0.1", "localhost", "2130706433", "[::ffff:127.0.0.1]")) {
            assertRefused(page.replace("127.0.0.1", host), "private network");
        }
        client = allowing("localhost");
        assertRefused(mock.redirect("/away", page).replace("127.0.0.1", "localhost"), "private network");
        assertThat(mock.requests()).containsExactly("/away");
    }

    @Test
    void aBodyThatUnpacksPastTheLimitIsRefused() {
        assertRefused(mock.serve("/large", "text/html", new byte[1025]), "larger than 1 KB");
        fetch(mock.serve("/fits", "text/html", new byte[1024]));
        assertRefused(
                mock.on("/packed", exchange -> {
                    exchange.getResponseHeaders().add("Content-Encoding", "gzip");
                    exchange.sendResponseHeaders(200, 0);
                    try (OutputStream out = new GZIPOutputStream(exchange.getResponseBody())) {
                        out.write(new byte[100_000]);
                    }
                }),
                "larger than 1 KB");
    }

    @Test
    void aSiteThatOnlyTricklesIsGivenUp() {
        client = new GuardedHttpClient(
                new FetchAddressPolicy(List.of("127.0.0.1")), Duration.ofSeconds(1), SSLContexts.createDefault());
        assertRefused(
                mock.on("/slow", exchange -> {
                    exchange.sendResponseHeaders(200, 0);
                    for (int i = 0; i < 200; i++) {
                        exchange.getResponseBody().write(' ');
                        exchange.getResponseBody().flush();
                        LockSupport.parkNanos(100_000_000);
                    }
                }),
                "took more than");
    }

    @Test
    void otherFailuresAreNamed() {
        assertRefused(mock.on("/gone", exchange -> exchange.sendResponseHeaders(403, -1)), "status 403");
        assertRefused(mock.on("/cut", exchange -> exchange.sendResponseHeaders(200, 500)), "its answer was incomplete");
        assertThatThrownBy(() -> fetch(mock.redirect("/file", folder.toUri().toString())))
                .isInstanceOf(Refusal.Invalid.class);
        for (String address : List.of(
                "",
                "no address",
                folder.toUri().toString(),
                "javascript:alert(1)",
                "http://a:b@127.0.0.1/",
                "ftp://127.0.0.1/")) {
            assertThatThrownBy(() -> GuardedHttpClient.parse(address)).hasMessageContaining("http or https");
        }
        assertThat(GuardedHttpClient.parse(" bücher.example/a ")).hasToString("https://xn--bcher-kva.example/a");
    }

    private GuardedHttpClient.DownloadInfo fetch(String address) {
        return client.fetch(address, 1024, folder.resolve("body"));
    }

    private void assertRefused(String address, String cause) {
        assertThatThrownBy(() -> fetch(address)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static GuardedHttpClient allowing(String... hosts) {
        return new GuardedHttpClient(
                new FetchAddressPolicy(List.of(hosts)), Duration.ofSeconds(30), SSLContexts.createDefault());
    }
}
