package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.commonplace.testing.KitTest;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MountsIT extends KitTest {

    @Test
    void aReplacedPrefixMovesEveryPageAndLinkAndFreesTheOldOne() {
        TestResponse post = site.newMember().publishPost(Map.of());

        assertThat(post.string("url")).startsWith(PUBLIC_URL + "/journal/post/");
        assertThat(site.anonymous()
                        .get(post.string("url"))
                        .expect(200)
                        .html()
                        .select(".sections a")
                        .eachAttr("href"))
                .contains("/club/journal/");
        site.anonymous().get("/blog/").expect(404);
        site.anonymous().get("/blog/post/" + post.id()).expect(404);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "/"})
    void namesJoinPrefixesConcatenateAndTheSubdomainIsInherited(String end) {
        assertThat(site.anonymous()
                        .get("https://lab.example.org/club/outer/middle/inner" + end)
                        .expect(200)
                        .body())
                .isEqualTo("outer.middle.inner.index /club/outer/middle/inner/ https://example.org/club/about");
    }

    @ParameterizedTest
    @CsvSource({
        "https://example.org/club/outer/middle/inner,       404",
        "https://lab.example.org/club/inner,                404",
        "https://lab.example.org/club/about,                404",
        "https://lab.example.org/club/outer/sibling,        404",
        "https://side.lab.example.org/club/outer/sibling,   200"
    })
    void aRouteAnswersOnItsOwnHostAndPathAlone(String url, int status) {
        site.anonymous().get(url).expect(status);
    }

    @Test
    void aSessionCountsOnSubdomainsAndSigningInLeadsBackToOne() {
        String target = "https://lab.example.org/club/outer/middle/inner/";

        TestResponse signedIn = site.anonymous()
                .get("/auth/login?next=" + target)
                .submit(Map.of("username", site.newMember().username(), "password", Site.PASSWORD));

        assertThat(signedIn.header("Location")).isEqualTo(target);
        assertThat(signedIn.setCookieHeaders()).isNotEmpty().allMatch(cookie -> cookie.contains("Domain=example.org"));
        assertThat(signedIn.header("Content-Security-Policy")).contains("https://lab.example.org");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /hello/Zo%C3%AB/card | Hello, Zoë at /club/hello/Zo%C3%AB/card
            /bye/you/card        | Goodbye, you at /club/bye/you/card
            /welcome/card        | Hello, dear guest at /club/welcome/card
            """)
    void eachMountOfOneBlueprintHasItsOwnParameterDefaultsAndLinks(String path, String card) {
        assertThat(site.anonymous().get(path).expect(200).body()).isEqualTo(card);
    }
}
