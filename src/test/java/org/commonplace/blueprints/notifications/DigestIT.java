package org.commonplace.blueprints.notifications;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.mail.Multipart;
import jakarta.mail.internet.MimeMessage;
import jakarta.mail.internet.MimeMultipart;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.FormPart;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.SampleExport;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestImport;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class DigestIT extends PrivateSiteTest {
    private TestMember author;
    private TestMember reader;

    @BeforeEach
    void join() {
        author = site.newMember();
        reader = mail.confirmedMember(site);
    }

    @Test
    void anImportIsInNoDigestEvenIfItsEntriesAreRecent() {
        String recent = SampleExport.json(
                "{'data': {'posts': [{'title': 'Imported', 'status': 'published', 'published_at': '%s', 'html': '1'}]}}",
                Instant.now());
        TestImport.run(author, Map.of(), recent.getBytes(UTF_8));
        author.publishPost(Map.of("title", "Written here"));

        assertThat(askAndAwait(reader, "1 new entry").text())
                .contains("Written here")
                .doesNotContain("Imported");
    }

    @Test
    void aDigestHasWhatItsReaderMaySeeWithThePicturesInside() throws Exception {
        TestResponse group = author.makeGroup("Sample", reader);
        TestResponse post = author.publishPost(Map.of("title", "Tea & <b>cake</b>"));
        TestResponse photo =
                author.uploadPhoto(SampleImages.jpeg(1200, 800), Map.of()).expect(201);
        author.uploadPhoto(SampleImages.jpeg(8, 8), Map.of("title", "Hidden", "group_ids", String.valueOf(group.id())))
                .expect(201);
        author.api()
                .put(author.publishPost(Map.of("title", "Hidden")).header("Location"), Map.of("visibility", "private"))
                .expect(200);
        reader.publishPost(Map.of("title", "Hidden"));
        reader.api()
                .delete(group.header("Location") + "/members/" + reader.username())
                .expect(204);

        MockMailServer.ReceivedEmail digest = askAndAwait(reader, "2 new entries");

        assertThat(digest.text())
                .contains("Tea & <b>cake</b>", post.string("url"), photo.string("url"))
                .doesNotContain("Hidden");
        assertThat(digest.message().getContentType()).startsWith("multipart/alternative");
        MimeMultipart rich = (MimeMultipart)
                ((Multipart) digest.message().getContent()).getBodyPart(1).getContent();
        Document html = Jsoup.parse((String) rich.getBodyPart(0).getContent());
        assertThat(html.select("h2").eachText())
                .containsExactly("New photo by " + author.username(), "Tea & <b>cake</b>");
        assertThat(rich.getCount()).isEqualTo(2);
        assertThat(rich.getBodyPart("<" + html.expectFirst("img").attr("src").replace("cid:", "") + ">")
                        .getInputStream()
                        .readAllBytes())
                .isEqualTo(reader.api()
                        .get(photo.json().getJsonObject("urls").getString("thumbnail"))
                        .bytes());
        assertThat(site.anonymous()
                        .get(digest.link())
                        .followRedirect()
                        .submit(Map.of("username", reader.username(), "password", Site.PASSWORD))
                        .header("Location"))
                .isEqualTo(photo.string("url"));
    }

    @Test
    void nothingIsSentTwiceOrEmptyOrToAnUnconfirmedAddress() {
        author.publishPost(Map.of("title", "First"));
        askAndAwait(reader, "1 new entry");
        TestMember last = mail.confirmedMember(site);
        reader.publishNote("Only new to others");

        Stream.of(reader, author)
                .forEach(
                        member -> member.api().send("POST", "/api/v2/me/digest").expect(202));
        askAndAwait(last, "1 new entry");

        assertThat(mail.receivedBy(reader.email(), "new entr")).hasSize(1);
        assertThat(mail.receivedBy(author.email(), "new entr")).isEmpty();
        IntStream.range(0, 22).forEach(i -> author.publishNote("Note " + i));
        assertThat(askAndAwait(reader, "22 new entries").text())
                .contains("Note 21", "See 2 more")
                .doesNotContain("First");
    }

    @Test
    void aDigestThatIsTriedAgainLacksWhatWasHiddenMeanwhile() {
        author.publishPost(Map.of("title", "Kept"));
        TestResponse retracted = author.publishPost(Map.of("title", "Retracted"));
        mail.close();
        try {
            reader.api().send("POST", "/api/v2/me/digest").expect(202);
            Await.until(
                    "sending has failed",
                    () -> admin.api().get("/api/v2/admin/jobs").body().contains("mail.digest"));
            author.api()
                    .put(retracted.header("Location"), Map.of("visibility", "private"))
                    .expect(200);
        } finally {
            mail.start();
        }

        assertThat(mail.await(reader.email(), "new entr").text())
                .contains("Kept")
                .doesNotContain("Retracted");
    }

    @Test
    void oneClickUnsubscribesAndOpeningTheLinkDoesNot() throws Exception {
        reader.browser()
                .get("/auth/notifications")
                .submit("#digest-settings form", Map.of("digest", "daily", "time_zone", "Europe/Berlin"))
                .expect(303);
        author.publishNote("Text");
        MimeMessage message = askAndAwait(reader, "1 new entry").message();
        String url = message.getHeader("List-Unsubscribe", "").replaceAll("[<>]", "");
        assertThat(message.getHeader("List-Unsubscribe-Post")).containsExactly("List-Unsubscribe=One-Click");

        site.anonymous().get(url).expect(200);
        site.anonymous()
                .postForm(url + "x", Map.of("List-Unsubscribe", "One-Click"))
                .expect(400);
        assertThat(reader.api().get("/api/v2/me").string("digest")).isEqualTo("daily");
        site.anonymous().postForm(url, Map.of("List-Unsubscribe", "One-Click")).expect(200);
        assertThat(reader.api().get("/api/v2/me").string("digest")).isEqualTo("never");

        reader.api().put("/api/v2/me", Map.of("digest", "weekly")).expect(200);
        site.anonymous()
                .upload("POST", url, List.of(FormPart.text("List-Unsubscribe", "One-Click")))
                .expect(200);
        assertThat(reader.api().get("/api/v2/me").string("digest")).isEqualTo("never");
    }

    @Test
    void aRepeatingEventHasItsNextDateInTheReadersTimeZone() {
        reader.api().put("/api/v2/me", Map.of("time_zone", "Asia/Tokyo")).expect(200);
        TestResponse event =
                author.publishEvent(Map.of("repeat", "FREQ=WEEKLY;COUNT=3", "place", "Hall", "content", "Bring *tea*"));
        author.api()
                .delete(event.header("Location") + "/occurrences/2087-03-18")
                .expect(204);

        assertThat(askAndAwait(reader, "1 new entry").text())
                .contains("Wednesday 26 March 2087, 02:00–03:00 · Hall · Bring tea");
    }

    @Test
    void aRefusedChoiceChangesNothing() {
        reader.api()
                .put("/api/v2/me", Map.of("bio", "New", "digest", "daily", "time_zone", "Nowhere"))
                .expect(400);

        TestResponse me = reader.api().get("/api/v2/me");
        assertThat(List.of(me.string("bio"), me.string("digest"))).containsExactly("", "weekly");
    }

    private MockMailServer.ReceivedEmail askAndAwait(TestMember member, String subject) {
        member.api().send("POST", "/api/v2/me/digest").expect(202);
        return mail.await(member.email(), subject);
    }
}
