package org.commonplace.web;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.rometools.rome.feed.synd.SyndFeed;
import com.rometools.rome.io.SyndFeedInput;
import jakarta.json.Json;
import java.io.StringReader;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.kit.UrlPaths;
import org.commonplace.testing.ProductionSiteTest;
import org.commonplace.testing.RouteFixtures;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.commonplace.testing.Zips;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Puts markup into every field, and checks that it is escaped wherever a member's text appears. */
class EscapingIT extends ProductionSiteTest {
    private static final String MARKUP = "\"'></script></textarea><x-hit x-hit=1>]]>";
    private static final String TEXT = MARKUP + "\u001B\r\nX-Hit: 1";
    private static final String FILE = "a\";x-hit=\"<x-hit>%0D%0AX-Hit: 1.txt";

    private TestMember member;
    private RouteFixtures fixtures;

    @BeforeEach
    void write() {
        member = mail.confirmedMember(site);
        site.makeAdmin(member);
        member.api()
                .put("/api/v2/me", Map.of("display_name", TEXT, "bio", TEXT))
                .expect(200);
        site.anonymous()
                .post("/api/v2/tokens", Map.of("username", member.username(), "password", Site.PASSWORD, "name", TEXT))
                .expect(200);
        fixtures = new RouteFixtures(member, TEXT, FILE);
    }

    @Test
    void itStaysTextOnEveryPageAndInEveryFeedAndHeader() {
        member.api()
                .put("/api/v2/admin/site", Map.of("name", TEXT, "about", TEXT))
                .expect(200);
        String query = Stream.of("q", "next", "url", "author", "tag")
                .map(name -> name + "=" + UrlPaths.encode(MARKUP))
                .collect(joining("&", "?", ""));
        List<TestResponse> answers = RouteFixtures.routes().stream()
                .filter(route -> route.verb().equals("GET") && !RouteFixtures.isApi(route))
                .flatMap(route -> fixtures.addresses(route).stream())
                .flatMap(address -> Stream.of(address, address + query))
                .map(member.browser()::get)
                .toList();
        member.api()
                .put("/api/v2/admin/site", Map.of("name", "Commonplace", "about", ""))
                .expect(200);

        assertThat(answers).allSatisfy(response -> {
            assertThat(response.status()).as(response.url()).isLessThan(500);
            assertThat(response.header("X-Hit")).isNull();
            assertThat(String.valueOf(response.header("Content-Disposition")))
                    .matches("null|\\w+; filename=\"[^\"]*\"; filename\\*=[^;\"]*");
        });
        assertThat(ofType(answers, "html")).hasSizeGreaterThan(100).allSatisfy(page -> {
            assertThat(page.html().select("x-hit, [x-hit]")).as(page.url()).isEmpty();
            assertThat(page.html().title()).contains(MARKUP);
        });
        assertThat(ofType(answers, "atom")).hasSizeGreaterThan(3).allSatisfy(feed -> {
            SyndFeed read = new SyndFeedInput().build(new StringReader(feed.body()));
            assertThat(read.getTitle()).startsWith(MARKUP);
            assertThat(read.getEntries())
                    .isNotEmpty()
                    .allSatisfy(entry -> assertThat(
                                    Jsoup.parse(entry.getContents().get(0).getValue())
                                            .select("x-hit, [x-hit]"))
                            .isEmpty());
        });
    }

    @Test
    void itStaysTextInJsonLd() {
        TestResponse recipe = fixtures.entry("recipe");
        String data = site.anonymous()
                .get(recipe.string("url"))
                .html()
                .expectFirst("script[type*=ld+json]")
                .data();

        assertThat(Json.createReader(new StringReader(data)).readObject().getString("name"))
                .startsWith(MARKUP)
                .isEqualTo(recipe.string("title"));
    }

    @Test
    void itAddsNoHeaderToMail() {
        TestMember reader = mail.confirmedMember(site);
        member.publishNote("@" + reader.username() + " " + TEXT);

        assertThat(mail.await(reader.email(), "mentioned").subject())
                .startsWith(MARKUP)
                .contains("X-Hit: 1 mentioned")
                .doesNotContainPattern("\\p{Cc}");
    }

    @Test
    void itNamesNoFileOutsideAnExportsFolders() {
        member.publishPost(Map.of("title", "../../C:\\x"));

        assertThat(Zips.read(member.api().get("/api/v2/me/export").expect(200).bytes())
                        .keySet())
                .anyMatch(name -> name.endsWith("/" + FILE))
                .allMatch(name -> name.replace("/" + FILE, "").matches("(\\w+/)?[\\w-]+(\\.\\w+)?(/\\d+\\.txt)?"));
    }

    private static List<TestResponse> ofType(List<TestResponse> answers, String type) {
        return answers.stream()
                .filter(response ->
                        String.valueOf(response.header("Content-Type")).contains(type))
                .toList();
    }
}
