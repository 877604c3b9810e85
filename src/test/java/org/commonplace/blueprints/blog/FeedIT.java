package org.commonplace.blueprints.blog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.temporal.ChronoUnit;
import java.util.Map;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class FeedIT extends SiteTest {

    @Test
    void controlCharactersLeaveTheFeedWellFormed() throws Exception {
        String title = Site.unique("Feed");
        TestResponse post = site.newMember()
                .publishPost(Map.of("title", title + "\b <&> 🎉", "content", "One\ftwo \uFFFF ]]> &#8;"));

        assertThat(post.string("title")).contains("\b");
        assertThat(inFeed(title, "title")).isEqualTo(title + " <&> 🎉");
        assertThat(inFeed(title, "content")).contains("One", "two", "]]&gt;");
    }

    @Test
    void timesAreInUtcWhateverTheAuthorsAndTheServersZones() throws Exception {
        Instant time = Instant.now().truncatedTo(ChronoUnit.SECONDS);
        TestMember author = site.newMember();
        TestResponse recent = author.publishPost(
                Map.of("publish_at", time.atOffset(ZoneOffset.ofHours(2)).toString()));
        TestResponse old = author.publishPost(Map.of("publish_at", "2020-06-01T09:00:00+02:00"));

        assertThat(old.string("publish_at")).isEqualTo("2020-06-01T07:00:00Z");
        assertThat(site.anonymous().get(old.string("url")).html().select("time").attr("datetime"))
                .isEqualTo("2020-06-01T07:00:00Z");
        assertThat(inFeed(recent.string("title"), "published")).isEqualTo(time.toString());
    }

    @Test
    void anItemKeepsItsIdThroughARenameAndItsLinksAreAbsolute() throws Exception {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of("content", "[about](/about) #news"));
        String id = inFeed(post.string("title"), "id");

        TestResponse renamed = author.api().put(post.header("Location"), Map.of("title", Site.unique("Renamed")));

        assertThat(inFeed(renamed.string("title"), "id"))
                .startsWith("urn:uuid:")
                .isEqualTo(id);
        assertThat(inFeed(renamed.string("title"), "link/@href")).isEqualTo(renamed.string("url"));
        assertThat(inFeed(renamed.string("title"), "content"))
                .contains(site.base() + "/about", site.base() + "/tags/news");
    }

    private String inFeed(String title, String part) throws Exception {
        TestResponse feed = site.anonymous().get("/blog/feed.atom").expect(200);
        assertThat(feed.header("Content-Type")).startsWith("application/atom+xml");
        return XPathFactory.newInstance()
                .newXPath()
                .evaluate(
                        "/feed/entry[starts-with(title, '" + title + "')]/" + part,
                        DocumentBuilderFactory.newInstance()
                                .newDocumentBuilder()
                                .parse(new ByteArrayInputStream(
                                        feed.httpResponse().body())));
    }
}
