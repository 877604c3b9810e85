package org.commonplace.kit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.ServerProcess;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestDeployment;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts one site three times with the same data, to turn a blueprint off and on again. */
@Tag("restart")
@Tag("server")
class BlueprintToggleIT {

    @Test
    void aBlueprintThatIsOffIsGoneAndItsDataIsBackWhenItIsOn(@TempDir Path directory) {
        TestDeployment deployment = new TestDeployment(directory).withExtensions("guestbook");
        TestMember author;
        TestResponse post;

        try (ServerProcess server = deployment.withOnlyBlueprints("blog").start()) {
            Site site = server.awaitReady();
            author = site.newMember();
            post = author.publishPost(Map.of("tags", List.of("news")));
            site.admin().comment(post, "A remark");
            assertThat(author.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic"))
                    .containsExactly("comment");
            assertThat(author.browser().get("/notifications").selectText("main"))
                    .contains("A remark");
            site.anonymous().get("/guestbook/").expect(404);
            server.kill();
        }
        assertThat(deployment.query("select count(*) from signature"))
                .as("the table of a blueprint that has never been on")
                .isEqualTo("0");

        try (ServerProcess server = deployment.withOnlyBlueprints("guestbook").start()) {
            Site site = server.awaitReady();
            for (String path : List.of(
                    "/blog/",
                    post.string("url"),
                    "/blog/feed.atom",
                    "/static/blog/editor.js",
                    "/api/v2/posts",
                    "/api/posts",
                    "/api/v1/posts")) {
                site.anonymous().get(path).expect(404);
            }
            for (String path :
                    List.of("/", "/tags/news", "/users/" + author.username(), "/feed.atom", "/api/openapi.json")) {
                assertThat(author.browser().get(path).expect(200).body())
                        .doesNotContain(post.string("title"), "/blog", "/posts");
            }
            author.browser()
                    .get("/guestbook/")
                    .submit(Map.of("text", "Alone here"))
                    .expect(303);
        }

        try (ServerProcess server =
                deployment.withOnlyBlueprints("blog,guestbook").start()) {
            Site site = server.awaitReady();
            assertThat(author.api().get(post.header("Location")).body()).isEqualTo(post.body());
            assertThat(site.anonymous().get("/").selectText(".card")).contains(post.string("title"), "Alone here");
        }
    }
}
