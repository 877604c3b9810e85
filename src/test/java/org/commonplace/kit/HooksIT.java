package org.commonplace.kit;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.KitTest;
import org.commonplace.testing.QueryCounts;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HooksIT extends KitTest {
    private static final String INNER = "https://lab.example.org/club/outer/middle/inner";
    private static final String IN = "before app, before outer, before middle, before inner";
    private static final String OUT = "after inner, after middle, after outer, after app";

    private final String id = Site.unique("trace");

    @Test
    void hooksRunInwardsAndThenOutwards() {
        traced().get(INNER).expect(200);

        assertThat(trace()).isEqualTo(IN + ", view, " + OUT + ", " + teardown(""));
    }

    @Test
    void anEarlyAnswerSkipsTheViewButNoAfterHook() {
        assertThat(traced().with("X-Answer-At", "outer").get(INNER).expect(202).body())
                .isEqualTo("early from outer");

        assertThat(trace()).isEqualTo("before app, before outer, " + OUT + ", " + teardown(""));
    }

    @ParameterizedTest
    @CsvSource({
        "/throw/java.io.IOException,409,IOException",
        "/broken,500,TemplateNotFoundException",
        "/nowhere,404,NotFoundException"
    })
    void afterAFailureTheAfterHooksRunAndTeardownGetsIt(String path, int status, String failure) {
        traced().get(INNER + path).expect(status);

        assertThat(trace()).isEqualTo(IN + ", " + OUT + ", " + teardown(" " + failure));
    }

    @ParameterizedTest
    @CsvSource({"before middle,'before app, before outer, before middle'", "after middle,'" + IN + ", view'"})
    void aHookThatFailsIsMappedAndTheOthersStillRunOnce(String hook, String start) {
        assertThat(traced().with("X-Fail-At", hook).get(INNER).expect(500).selectText("h1"))
                .isEqualTo("That did not work");

        assertThat(trace()).isEqualTo(start + ", " + OUT + ", " + teardown(" IllegalStateException"));
    }

    @Test
    void onlyAnAppWideHookReachesOtherBlueprints() {
        traced().get("/about").expect(200);

        assertThat(trace()).isEqualTo("before app, after app, teardown app");
    }

    @Test
    void aHookWithASecondBindingRunsOnlyWhereThatIsToo() {
        traced().get(INNER + "/audited").expect(200);

        assertThat(trace()).startsWith(IN + ", before audit, view, after audit, " + OUT);
    }

    @ParameterizedTest
    @CsvSource({
        "java.lang.IllegalArgumentException, InnerMapper",
        "java.lang.NumberFormatException,    InnerMapper",
        "java.io.FileNotFoundException,      OuterCloserMapper",
        "java.io.EOFException,               OuterMapper"
    })
    void theNearestScopeWinsAndWithinItTheClosestClass(String exception, String mapper) {
        assertThat(site.anonymous()
                        .get(INNER + "/throw/" + exception)
                        .expect(409)
                        .body())
                .isEqualTo(mapper);
    }

    @Test
    void whatNoParentMapsGoesToTheAppAndNeverToASibling() {
        TestResponse response = site.anonymous()
                .get(INNER + "/throw/java.lang.IllegalStateException")
                .expect(500);

        assertThat(response.selectText("main code")).matches("[0-9a-f]{12}");
        assertThat(response.selectText("main")).doesNotContain("Exception");
    }

    @Test
    void anUnmatchedRequestGoesToTheBlueprintWhosePrefixItIsUnder() {
        TestClient client = site.anonymous();

        assertThat(client.get(INNER + "/nowhere").expect(404).body()).isEqualTo("MiddleHttpMapper");
        assertThat(client.delete(INNER).expect(405).body()).isEqualTo("MiddleHttpMapper");
        assertThat(client.get("https://side.lab.example.org/club/outer/sibling/nowhere")
                        .expect(404)
                        .body())
                .isEqualTo("SiblingMapper");
        assertThat(client.get("https://lab.example.org/club/outer/middleman")
                        .expect(404)
                        .selectText("h1"))
                .isEqualTo("Page not found");
    }

    private TestClient traced() {
        return site.anonymous().with("X-Trace", id);
    }

    private String trace() {
        return site.anonymous().get("/hello/" + id + "/trace").expect(200).body();
    }

    private static String teardown(String failure) {
        return Stream.of("inner", "middle", "outer", "app")
                .map(level -> "teardown " + level + failure)
                .collect(joining(", "));
    }

    @Test
    void anApplicationWideHookSeesEveryRequestForAPicture() {
        TestMember member = site.newMember();
        String thumbnail = member.uploadPhoto(SampleImages.jpeg(8, 8), Map.of())
                .expect(201)
                .json()
                .getJsonObject("urls")
                .getString("thumbnail");

        assertThat(Stream.generate(() -> QueryCounts.queries(
                                member.browser().get(thumbnail).expect(200)))
                        .limit(3))
                .allMatch(queries -> queries > 0);
    }
}
