package org.commonplace.blueprints.main;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PagesIT extends SiteTest {

    @ParameterizedTest
    @ValueSource(
            strings = {
                "/",
                "/about",
                "/about/",
                "/blog",
                "/blog/",
                "/tags/none",
                "/users/Sample_Admin",
                "/feed.atom",
                "/robots.txt",
                "/healthz"
            })
    void readingAPublicPageSetsNoCookie(String path) {
        assertThat(site.anonymous().get(path).expect(200).setCookieHeaders()).isEmpty();
        assertThat(site.anonymous().send("HEAD", path).expect(200).body()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"/nowhere", "/blog/nowhere", "/users/nobody_here", "/v2/posts"})
    void aMissingPageIsTheSitesOwn404(String path) {
        TestMember member = site.newMember();

        TestResponse response = member.browser().get(path).expect(404);

        assertThat(response.selectText("h1")).isEqualTo("Page not found");
        assertThat(response.selectText(".menu")).contains(member.username());
    }

    @Test
    void onlyMembersAreToldWhoIsAnAdmin() {
        TestMember admin = site.newMember();
        site.makeAdmin(admin);
        String badge = ".people li:contains(%s) .badge".formatted(admin.username());

        assertThat(pageWith(admin, site.newMember().browser()).selectText(badge))
                .isEqualTo("Admin");
        assertThat(pageWith(admin, site.anonymous()).html().select(badge)).isEmpty();
    }

    private static TestResponse pageWith(TestMember member, TestClient reader) {
        TestResponse page = reader.get("/users").expect(200);
        while (!page.selectText(".people").contains(member.username())) {
            page = reader.get(page.html().expectFirst("a[rel=next]").attr("href"))
                    .expect(200);
        }
        return page;
    }

    @Test
    void aWrongMethodIsAPageThatNamesTheRightOnes() {
        assertThat(site.anonymous().postForm("/about", Map.of()).expect(405).selectText("main"))
                .contains("GET");
    }

    @Test
    void aTagInAnyScriptLeadsToItsPosts() {
        TestResponse post = site.newMember().publishPost(Map.of("tags", List.of("C# 春+" + Site.unique(""))));
        String link = site.anonymous()
                .get(post.string("url"))
                .html()
                .expectFirst(".tags a")
                .absUrl("href");

        assertThat(site.anonymous().get(link).selectText(".card h2")).isEqualTo(post.string("title"));
    }

    @Test
    void staticFilesAreHashedCompressedAndCachedForLong() throws IOException {
        Document home = site.anonymous().get("/").html();

        for (String url : List.of(
                home.expectFirst("link[rel=stylesheet]").absUrl("href"),
                home.expectFirst("script").absUrl("data-highlighter"))) {
            TestResponse plain = site.anonymous().get(url).expect(200);
            TestResponse gzipped =
                    site.anonymous().with("Accept-Encoding", "br, gzip").get(url);

            assertThat(plain.header("Content-Type")).matches("(text/css|(text|application)/javascript).*");
            assertThat(plain.header("Cache-Control")).contains("max-age=31536000", "immutable");
            assertThat(new GZIPInputStream(new ByteArrayInputStream(
                                    gzipped.httpResponse().body()))
                            .readAllBytes())
                    .isEqualTo(plain.httpResponse().body());
            assertThat(site.anonymous().get(url + "0").header("Cache-Control")).isEqualTo("no-cache");
            site.anonymous()
                    .with("If-None-Match", plain.header("ETag"))
                    .get(url)
                    .expect(304);
        }
    }
}
