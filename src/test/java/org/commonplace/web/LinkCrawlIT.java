package org.commonplace.web;

import static org.assertj.core.api.Assertions.assertThat;
import static org.commonplace.testing.SubPathSiteTest.PUBLIC_URL;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Crawls a separate site under a sub-path, because other tests write external or broken links into the shared one. */
@Tag("restart")
class LinkCrawlIT {
    @Test
    void everyLinkFormAndAssetStaysUnderThePublicUrlAndWorks(@TempDir Path directory) {
        try (ServerProcess server = SubPathSiteTest.deployment(directory).start()) {
            crawl(server.awaitReady().withPublicUrl(PUBLIC_URL));
        }
    }

    private static void crawl(Site site) {
        TestMember admin = site.admin();
        admin.api().send("POST", "/api/v2/admin/demo").expect(201);
        for (int i = 0; i < 11; i++) {
            admin.publishPost(Map.of("content", "#news with a note[^1]\n\n[^1]: Note"));
        }
        admin.publishPost(Map.of("status", "draft"));
        admin.publishPost(Map.of("visibility", "unlisted"));
        admin.api().send("POST", "/api/v2/invites").expect(201);
        TestMember other = site.newMember();
        other.api().send("PUT", "/api/v2/users/" + admin.username() + "/follow").expect(204);

        Crawl crawl = new Crawl(site);
        crawl.from(site.anonymous());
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

    private static final class Crawl {
        private static final Pattern IN_FEED = Pattern.compile("(?:href=\"|<uri>)([^\"<]+)");

        final Set<String> visited = new HashSet<>();
        final Set<String> actions = new HashSet<>();
        private final Site site;

        Crawl(Site site) {
            this.site = site;
        }

        void from(TestClient client) {
            Set<String> seen = new HashSet<>();
            Deque<String> queue = new ArrayDeque<>(List.of(site.base() + "/"));
            while (!queue.isEmpty()) {
                String url = queue.remove().replaceFirst("#.*", "").replaceFirst("^webcal:", "https:");
                assertThat(url).startsWith(PUBLIC_URL + "/");
                if (seen.add(url)) {
                    queue.addAll(linksIn(client.get(url)));
                }
                assertThat(seen).hasSizeLessThan(2000);
            }
            visited.addAll(seen);
        }

        private List<String> linksIn(TestResponse response) {
            if (response.status() == 303) {
                return List.of(response.header("Location"));
            }
            String type = response.expect(200).header("Content-Type");
            if (type.contains("atom")) {
                return IN_FEED.matcher(response.body())
                        .results()
                        .map(found -> found.group(1))
                        .toList();
            }
            if (!type.contains("html")) {
                return List.of();
            }
            Document page = response.html();
            // A GET form is equivalent to a link, so it is followed like one.
            page.select("form[action]:not([method=post])")
                    .forEach(form -> form.attr("href", form.attr("action")).removeAttr("action"));
            Stream.of("action", "data-preview")
                    .flatMap(name -> urls(page, name))
                    .filter(actions::add)
                    .forEach(action -> {
                        assertThat(action).startsWith(PUBLIC_URL + "/");
                        assertThat(response.client().send("OPTIONS", action).header("Allow"))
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
