package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.commonplace.testing.KitTest;
import org.junit.jupiter.api.Test;

class TemplatesIT extends KitTest {
    private static final String INNER = "https://lab.example.org/club/outer/middle/inner";

    @Test
    void theViewsValuesWinThenTheChildsTheParentsAndTheApps() {
        assertThat(site.anonymous().get(INNER + "/context").body()).isEqualToIgnoringNewLines("view child parent app");
        assertThat(site.anonymous()
                        .get("https://side.lab.example.org/club/outer/sibling")
                        .body())
                .isEqualToIgnoringNewLines("parent parent parent app");
    }

    @Test
    void theAppsTemplateOverridesTheBlueprints() {
        assertThat(site.anonymous().get("/about").selectText("h1")).isEqualTo("About this club");
    }

    @Test
    void aBlueprintOpensItsOwnResourceFilesAndNoOthers() {
        assertThat(site.anonymous()
                        .get(INNER + "/resource?file=note.txt")
                        .expect(200)
                        .body())
                .isEqualTo("The inner blueprint's own file\n");
        for (String file : List.of("none.txt", "../../static/inner/inner.css")) {
            assertThat(site.anonymous().get(INNER + "/resource?file=" + file).body())
                    .isEqualTo("OuterCloserMapper");
        }
    }

    @Test
    void onlyTheStaticFilesOfRegisteredBlueprintsAreServed() {
        assertThat(site.anonymous().get("/static/inner/inner.css").expect(200).body())
                .contains("teal");
        for (String path : List.of(
                "/static/faulty/faulty.css", "/static/inner/note.txt", "/static/inner/", "/static/webjars/none/a.js")) {
            site.anonymous().get(path).expect(404);
        }
    }
}
