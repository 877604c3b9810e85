package org.commonplace.blueprints.main;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.parser.Parser;
import org.junit.jupiter.api.Test;

/** Tests the feeds, the sitemap and the metadata for link previews. */
class FeedsAndSitemapIT extends SiteTest {
    @Test
    void aMemberAndATagHaveFeedsWhoseLinksAreAllAbsolute() {
        TestMember member = site.newMember();
        String tag = Site.unique("春");
        member.publishNote("[Here](/about) @" + member.username() + " #" + tag);
        member.publishPost(Map.of("title", "Untagged"));
        site.newMember().publishPost(Map.of("title", "By another", "tags", List.of(tag)));

        Document own = feedOf("/users/" + member.username());
        Document tagged = feedOf("/tags/" + URLEncoder.encode(tag, UTF_8));

        assertThat(own.select("entry > title").eachText())
                .containsExactly("Untagged", "Here @" + member.username() + " #" + tag);
        assertThat(tagged.select("entry > title").eachText()).hasSize(2).startsWith("By another");
        assertThat(own.select("link").eachAttr("href")).allMatch(href -> href.startsWith(site.base()));
        assertThat(Jsoup.parse(own.select("content").text()).select("a").eachAttr("href"))
                .hasSize(3)
                .allMatch(href -> href.startsWith(site.base()));
        site.anonymous().get("/users/nobody_at_all/feed.atom").expect(404);
    }

    @Test
    void robotsAreLedToASitemapOfEntries() {
        TestResponse post = site.newMember().publishPost(Map.of("title", "Fish & 春"));
        String address = site.anonymous().get("/robots.txt").body().replaceFirst("(?s).*Sitemap: (\\S+).*", "$1");

        Document sitemap = Jsoup.parse(site.anonymous().get(address).expect(200).body(), Parser.xmlParser());

        assertThat(sitemap.expectFirst("urlset").attr("xmlns"))
                .isEqualTo("http://www.sitemaps.org/schemas/sitemap/0.9");
        assertThat(sitemap.select("loc").eachText()).contains(site.base() + "/about", post.string("url"));
        assertThat(sitemap.select("lastmod").eachText()).contains(post.string("updated_at"));
        site.anonymous().get(address + "?page=99").expect(404);
    }

    @Test
    void anEntrysPageDescribesItForLinkPreviews() {
        TestResponse post = site.newMember().publishPost(Map.of("title", "\"Rye\" <b>", "content", "A *good* loaf"));

        Map<String, String> tags =
                site.anonymous().get(post.string("url")).html().select("meta[property^=og:]").stream()
                        .collect(toMap(meta -> meta.attr("property"), meta -> meta.attr("content")));

        assertThat(tags)
                .isEqualTo(Map.of(
                        "og:site_name",
                        "Commonplace",
                        "og:type",
                        "article",
                        "og:title",
                        "\"Rye\" <b>",
                        "og:description",
                        "A good loaf",
                        "og:url",
                        post.string("url"),
                        "og:image",
                        previewImageOf("/")));
    }

    @Test
    void aPageWithoutAPictureIsPreviewedWithTheIcon() {
        String icon = previewImageOf("/");

        assertThat(icon).startsWith(site.base() + "/static/");
        assertThat(site.anonymous().get(icon).expect(200).header("Content-Type"))
                .startsWith("image/png");
        assertThat(previewImageOf("/users/" + site.newMember().username())).isEqualTo(icon);
    }

    private String previewImageOf(String page) {
        return site.anonymous()
                .get(page)
                .html()
                .expectFirst("meta[property=og:image]")
                .attr("content");
    }

    private Document feedOf(String page) {
        String feed = site.anonymous()
                .get(page)
                .html()
                .expectFirst("link[rel=alternate]")
                .absUrl("href");
        return Jsoup.parse(site.anonymous().get(feed).expect(200).body(), Parser.xmlParser());
    }
}
