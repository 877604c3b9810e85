package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.HttpURLConnection;
import java.net.URL;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.testing.Answer;
import org.commonplace.testing.Client;
import org.commonplace.testing.ClubTest;
import org.commonplace.testing.Member;
import org.commonplace.testing.Site;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The proxy speaks plain HTTP to the site and, to leave everything to the public URL, says nothing of TLS. */
class HostingIT extends ClubTest {

    @Test
    void everyLinkFormAndAssetStaysUnderThePublicUrlAndWorks() {
        Member admin = site.admin();
        for (int i = 0; i < 11; i++) {
            admin.publish(Map.of("content", "#news with a note[^1]\n\n[^1]: Note"));
        }
        admin.publish(Map.of("status", "draft"));
        admin.publish(Map.of("visibility", "unlisted"));
        admin.api().send("POST", "/api/v2/invites").expect(201);
        Member other = site.member();
        other.api().send("PUT", "/api/v2/users/" + admin.username() + "/follow").expect(204);

        Crawl crawl = new Crawl(site);
        crawl.from(site.stranger());
        crawl.from(admin.browser());

        assertThat(crawl.visited)
                .anyMatch(url -> url.contains("cursor="))
                .anyMatch(url -> url.endsWith("/search"))
                .anyMatch(url -> url.contains("/journal/edit/"))
                .anyMatch(url -> url.contains("highlight.min.js"));
        assertThat(crawl.actions)
                .anyMatch(url -> url.endsWith("/accept"))
                .anyMatch(url -> url.endsWith("/auth/login"))
                .anyMatch(url -> url.endsWith("/guestbook"));
    }

    @Test
    void everyRedirectIsHttpsAndEveryCookieSecure() {
        Answer closed = site.stranger().get("/journal/new?x=1");
        Answer form = closed.follow();
        Answer signedIn = form.submit(Map.of("username", site.member().username(), "password", Site.PASSWORD));
        Answer published = signedIn.follow().submit(Map.of("title", "Title", "content", "Text"));

        assertThat(signedIn.header("Location")).isEqualTo(PUBLIC_URL + "/journal/new?x=1");
        assertThat(Stream.of(closed, published).map(answer -> answer.header("Location")))
                .allMatch(url -> url.startsWith(PUBLIC_URL + "/"));
        assertThat(Stream.of(form, signedIn, published))
                .allSatisfy(answer -> assertThat(answer.cookiesSet())
                        .isNotEmpty()
                        .allMatch(cookie -> cookie.contains("; Secure") && cookie.contains("; Path=/club;")));
        assertThat(form.header("Strict-Transport-Security")).startsWith("max-age=");
    }

    @Test
    void theApisLinksUseThePublicUrlWhateverHostIsAskedFor() {
        Member author = site.member();
        author.publish(Map.of());
        Answer post = author.publish(Map.of());

        Answer list = author.api().get("http://127.0.0.1:" + site.port() + "/club/api/v2/posts?per_page=1");

        assertThat(List.of(
                        post.header("Location"),
                        list.text("next"),
                        list.each("posts", "url").get(0)))
                .allMatch(url -> url.startsWith(PUBLIC_URL + "/"));
        assertThat(site.stranger()
                        .post("/auth/login", Map.of("username", author.username(), "password", Site.PASSWORD))
                        .json())
                .containsKey("token");
    }

    /** By {@link URL}, which unlike a URI can hold them. */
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

    private static final class Crawl {
        private static final Pattern IN_FEED = Pattern.compile("(?:href=\"|<uri>)([^\"<]+)");

        final Set<String> visited = new HashSet<>();
        final Set<String> actions = new HashSet<>();
        private final Site site;

        Crawl(Site site) {
            this.site = site;
        }

        void from(Client client) {
            Set<String> seen = new HashSet<>();
            Deque<String> queue = new ArrayDeque<>(List.of(site.base() + "/"));
            while (!queue.isEmpty()) {
                String url = queue.remove().replaceFirst("#.*", "");
                assertThat(url).startsWith(PUBLIC_URL + "/");
                if (seen.add(url)) {
                    queue.addAll(linksIn(client.get(url)));
                }
                assertThat(seen).hasSizeLessThan(2000);
            }
            visited.addAll(seen);
        }

        private List<String> linksIn(Answer answer) {
            if (answer.status() == 303) {
                return List.of(answer.header("Location"));
            }
            String type = answer.expect(200).header("Content-Type");
            if (type.contains("atom")) {
                return IN_FEED.matcher(answer.body())
                        .results()
                        .map(found -> found.group(1))
                        .toList();
            }
            if (!type.contains("html")) {
                return List.of();
            }
            Document page = answer.html();
            // A form that does not post is a link, and is followed like one.
            page.select("form[action]:not([method=post])")
                    .forEach(form -> form.attr("href", form.attr("action")).removeAttr("action"));
            Stream.of("action", "data-preview")
                    .flatMap(name -> urls(page, name))
                    .filter(actions::add)
                    .forEach(action -> {
                        assertThat(action).startsWith(PUBLIC_URL + "/");
                        assertThat(answer.client().send("OPTIONS", action).header("Allow"))
                                .as(action)
                                .contains("POST");
                    });
            return Stream.of("href", "src", "data-highlighter")
                    .flatMap(name -> urls(page, name))
                    .toList();
        }

        private static Stream<String> urls(Document page, String attribute) {
            return page.select("[" + attribute + "]").eachAttr("abs:" + attribute).stream();
        }
    }
}
