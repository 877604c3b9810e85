package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.Answer;
import org.commonplace.testing.ClubTest;
import org.commonplace.testing.Member;
import org.commonplace.testing.Site;
import org.junit.jupiter.api.Test;

/** Tests the example extension from docs/blueprints.md, as a jar in an otherwise unchanged WAR. */
class GuestbookIT extends ClubTest {

    @Test
    void aMessageShowsOnItsPageInItsApiAndWhereverEntriesDo() {
        Member guest = site.member();
        String text = Site.unique("Lovely <b> ");

        Answer page = guest.browser()
                .get("/guestbook/")
                .submit(Map.of("text", text, "place", "Zürich"))
                .follow();

        assertThat(page.select(".notice")).isEqualTo("Thank you for signing.");
        assertThat(page.select(".signature")).startsWith(text + " " + guest.username() + ", Zürich");
        assertThat(site.stranger().get("/api/v2/guestbook").each("messages", "place"))
                .startsWith("Zürich");
        assertThat(site.stranger().get("/api/guestbook").each("messages", "text"))
                .startsWith(text);
        assertThat(site.stranger().get("/users/" + guest.username()).select(".card"))
                .contains(text);
        assertThat(site.stranger().get("/feed.atom").body()).contains(text.substring("Lovely <b> ".length()));
    }

    @Test
    void aRefusedMessageKeepsWhatWasTyped() {
        Answer refused = site.member()
                .browser()
                .get("/guestbook/")
                .submit(Map.of("text", " ", "place", "Kept"))
                .expect(400);

        assertThat(refused.select("#text-help")).isEqualTo("Write a message.");
        assertThat(refused.field("place")).isEqualTo("Kept");
    }

    @Test
    void itInheritsTheGuardsOfThePagesAndOfTheApi() {
        site.stranger().postForm("/guestbook", Map.of("text", "Hello")).expect(303);
        site.member().browser().postForm("/guestbook", Map.of("text", "Hello")).expect(403);
        site.stranger().withToken("wrong").get("/api/v2/guestbook").expect(401);
        assertThat(site.stranger().get("/api/v2/guestbook/nowhere").expect(404).text("error"))
                .isEqualTo("Resource not found");
        assertThat(site.stranger().get("/api/openapi.json").json().getJsonObject("paths"))
                .containsKey("/api/v2/guestbook");
    }

    @Test
    void itsHookMapperStylesheetAndMenuItemAreItsOwn() {
        Answer page = site.stranger().get("/guestbook/nowhere").follow().expect(200);

        assertThat(page.header("X-Robots-Tag")).isEqualTo("noindex");
        assertThat(site.stranger().get("/").header("X-Robots-Tag")).isNull();
        assertThat(site.stranger()
                        .get(page.html()
                                .expectFirst("link[href*=guestbook.css]")
                                .absUrl("href"))
                        .body())
                .contains(".signature");
        assertThat(page.select(".sections [aria-current=true]")).isEqualTo("Guestbook");
    }
}
