package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SubPathSiteTest.PUBLIC_URL;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The simulated proxy uses plain HTTP and sends no header about TLS, so the site must rely on its public URL alone. */
class ReverseProxyIT extends SubPathSiteTest {

    @Test
    void everyRedirectIsHttpsAndEveryCookieSecure() {
        TestResponse closed = site.anonymous().get("/journal/new?x=1");
        TestResponse form = closed.followRedirect();
        TestResponse signedIn = form.submit(Map.of("username", site.newMember().username(), "password", Site.PASSWORD));
        TestResponse published = signedIn.followRedirect().submit(Map.of("title", "Title", "content", "Text"));

        assertThat(signedIn.header("Location")).isEqualTo(PUBLIC_URL + "/journal/new?x=1");
        assertThat(Stream.of(closed, published).map(response -> response.header("Location")))
                .allMatch(url -> url.startsWith(PUBLIC_URL + "/"));
        assertThat(Stream.of(form, signedIn, published))
                .allSatisfy(response -> assertThat(response.setCookieHeaders())
                        .isNotEmpty()
                        .allMatch(cookie -> cookie.contains("; Secure") && cookie.contains("; Path=/club;")));
        assertThat(form.header("Strict-Transport-Security")).startsWith("max-age=");
    }

    @Test
    void theApisLinksUseThePublicUrlWhateverHostIsAskedFor() {
        TestMember author = site.newMember();
        author.publishPost(Map.of());
        TestResponse post = author.publishPost(Map.of());

        TestResponse list = author.api().get("http://127.0.0.1:" + site.port() + "/club/api/v2/posts?per_page=1");

        assertThat(List.of(
                        post.header("Location"),
                        list.string("next"),
                        list.fieldOfEach("posts", "url").get(0)))
                .allMatch(url -> url.startsWith(PUBLIC_URL + "/"));
        assertThat(site.anonymous()
                        .post("/auth/login", Map.of("username", author.username(), "password", Site.PASSWORD))
                        .json())
                .containsKey("token");
    }

    /** Uses {@link URL}, because a URI cannot contain these characters. */
    @ParameterizedTest
    @CsvSource({
        "/search?q=a|b{c}^[d], 200",
        "/api/v2/posts?per_page=1&x=|{}, 200",
        "/journal/new?x=|{}, 303",
        "/nothing?x=|{}, 404",
        "/users/a|b, 404",
        "/api/v2/a|b, 404"
    })
    void charactersThatBrowsersLeaveUnescapedAreUnderstood(String address, int status) throws IOException {
        HttpURLConnection request =
                (HttpURLConnection) new URL("http://127.0.0.1:" + site.port() + "/club" + address).openConnection();
        request.setInstanceFollowRedirects(false);

        assertThat(request.getResponseCode()).isEqualTo(status);
        request.disconnect();
    }
}
