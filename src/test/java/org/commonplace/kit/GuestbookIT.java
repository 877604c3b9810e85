package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.KitTest;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

/** Runs an extension jar that was compiled against release 0.1.0, in an otherwise unchanged WAR. */
class GuestbookIT extends KitTest {

    @Test
    void aMessageShowsOnItsPageInItsApiAndWhereverEntriesDo() {
        TestMember guest = site.newMember();
        String text = Site.unique("Lovely <b> ");

        TestResponse page = guest.browser()
                .get("/guestbook/")
                .submit(Map.of("text", text, "place", "Zürich"))
                .followRedirect();

        assertThat(page.selectText(".notice")).isEqualTo("Thank you for signing.");
        assertThat(page.selectText(".signature")).startsWith(text + " " + guest.username() + ", Zürich");
        assertThat(site.anonymous().get("/api/v2/guestbook").fieldOfEach("messages", "place"))
                .startsWith("Zürich");
        assertThat(site.anonymous().get("/api/guestbook").fieldOfEach("messages", "text"))
                .startsWith(text);
        assertThat(site.anonymous().get("/users/" + guest.username()).selectText(".card"))
                .contains(text);
        assertThat(site.anonymous().get("/feed.atom").body()).contains(text.substring("Lovely <b> ".length()));
    }

    @Test
    void aRefusedMessageKeepsWhatWasTyped() {
        TestResponse refused = site.newMember()
                .browser()
                .get("/guestbook/")
                .submit(Map.of("text", " ", "place", "Kept"))
                .expect(400);

        assertThat(refused.selectText("#text-help")).isEqualTo("Write a message.");
        assertThat(refused.formValue("place")).isEqualTo("Kept");
    }

    @Test
    void itInheritsTheGuardsOfThePagesAndOfTheApi() {
        site.anonymous().postForm("/guestbook", Map.of("text", "Hello")).expect(303);
        site.newMember()
                .browser()
                .postForm("/guestbook", Map.of("text", "Hello"))
                .expect(403);
        site.anonymous().withToken("wrong").get("/api/v2/guestbook").expect(401);
        assertThat(site.anonymous().get("/api/v2/guestbook/nowhere").expect(404).string("error"))
                .isEqualTo("Resource not found");
        assertThat(site.anonymous().get("/api/openapi.json").json().getJsonObject("paths"))
                .containsKey("/api/v2/guestbook");
    }

    @Test
    void itsHookMapperStylesheetAndMenuItemAreItsOwn() {
        TestResponse page =
                site.anonymous().get("/guestbook/nowhere").followRedirect().expect(200);

        assertThat(page.header("X-Robots-Tag")).isEqualTo("noindex");
        assertThat(site.anonymous().get("/").header("X-Robots-Tag")).isNull();
        assertThat(site.anonymous()
                        .get(page.html()
                                .expectFirst("link[href*=guestbook.css]")
                                .absUrl("href"))
                        .body())
                .contains(".signature");
        assertThat(page.selectText(".sections [aria-current=true]")).isEqualTo("Guestbook");
    }
}
