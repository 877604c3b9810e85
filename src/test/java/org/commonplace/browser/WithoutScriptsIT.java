package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.commonplace.testing.Member;
import org.commonplace.testing.Pixels;
import org.junit.jupiter.api.Test;

class WithoutScriptsIT extends BrowserTest {
    @Test
    void aStrangerReadsEveryKind() {
        Tab tab = open(PHONE, false)
                .go("/blog/")
                .follow("A ridge walk for a short day")
                .shows("Car park to the beeches");

        tab.follow("Snippets").follow("A nightly backup").shows("Keeps a week of backups");
        tab.follow("Recipes")
                .follow("Red lentil soup")
                .type("Servings", "8")
                .press("Show")
                .shows("500 g red lentils");
        tab.go("/search?q=dusk").follow("Dusk").shows("Worth the climb");
    }

    @Test
    void aMemberPostsEveryKindAndADoubleClickOnce() {
        Member member = site.member();
        Tab tab = openAs(member, DESKTOP, false)
                .create("Post")
                .type("Title", "Plain post")
                .type("Text", "Some *text*");

        tab.press("Preview")
                .shows("#preview em", "text")
                .choose("file", Pixels.jpeg(60, 40))
                .press("Publish")
                .shows("Added at the end");
        tab.button("Publish").dblclick();
        tab.shows("h1", "Plain post")
                .type("Your comment", "A remark")
                .press("Comment")
                .shows(".comment", "A remark");
        tab.create("Note").page.locator("#content").fill("Plain note");
        tab.press("Post").shows(".card", "Plain note");
        tab.create("Snippet").type("Text", "echo plain").press("Publish").shows("Published.");
        tab.create("Recipe")
                .type("Title", "Plain toast")
                .type("Steps", "Toast it.")
                .press("Publish")
                .shows("Published.");
        tab.create("Photo")
                .choose("file", Pixels.jpeg(600, 400))
                .press("Upload")
                .shows("1 photo added");

        assertThat(member.api()
                        .get("/api/v2/entries?author=" + member.username())
                        .each("entries", "kind"))
                .containsExactly("photo", "recipe", "snippet", "note", "post");
    }
}
