package org.commonplace.browser;

import static org.assertj.core.api.Assertions.assertThat;

import org.commonplace.testing.SampleImages;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Test;

class WithoutScriptsIT extends BrowserTest {
    @Test
    void aStrangerReadsEveryKind() {
        BrowserTab tab = open(PHONE, false)
                .go("/blog/")
                .follow("A ridge walk for a short day")
                .expectText("Car park to the beeches");

        tab.follow("Snippets").follow("A nightly backup").expectText("Keeps a week of backups");
        tab.follow("Recipes")
                .follow("Red lentil soup")
                .type("Servings", "8")
                .press("Show")
                .expectText("500 g red lentils");
        tab.go("/search?q=dusk").follow("Dusk").expectText("Worth the climb");
    }

    @Test
    void aMemberPostsEveryKindAndADoubleClickOnce() {
        TestMember member = site.newMember();
        BrowserTab tab = openAs(member, DESKTOP, false)
                .create("Post")
                .type("Title", "Plain post")
                .type("Text", "Some *text*");

        tab.press("Preview")
                .expectText("#preview em", "text")
                .chooseFiles("file", SampleImages.jpeg(60, 40))
                .press("Publish")
                .expectText("Added at the end");
        tab.button("Publish").dblclick();
        tab.expectText("h1", "Plain post")
                .type("Your comment", "A remark")
                .press("Comment")
                .expectText(".comment", "A remark");
        tab.create("Note").page.locator("#content").fill("Plain note");
        tab.press("Post").expectText(".card", "Plain note");
        tab.create("Snippet").type("Text", "echo plain").press("Publish").expectText("Published.");
        tab.create("Recipe")
                .type("Title", "Plain toast")
                .type("Steps", "Toast it.")
                .press("Publish")
                .expectText("Published.");
        tab.create("Photo")
                .chooseFiles("file", SampleImages.jpeg(600, 400))
                .press("Share")
                .expectText("1 photo added");

        assertThat(member.api()
                        .get("/api/v2/entries?author=" + member.username())
                        .fieldOfEach("entries", "kind"))
                .containsExactly("photo", "recipe", "snippet", "note", "post");
    }
}
