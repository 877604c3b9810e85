package org.commonplace.core.entry;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tests the keys of unlisted entries, and changes of who may read an entry. {@link VisibilityMatrixIT} tests all the combinations. */
class VisibilityIT extends SiteTest {
    @ParameterizedTest
    @ValueSource(strings = {"draft", "scheduled"})
    void anUnpublishedPostIsItsAuthorsAloneEvenWithItsKey(String status) {
        TestMember owner = site.newMember();
        TestMember follower = site.newMember();
        owner.acceptFollower(follower.follow(owner));
        TestResponse post = owner.publishPost(
                Map.of("status", status, "publish_at", "2999-01-01T00:00:00Z", "visibility", "unlisted"));

        checkReading(site.anonymous(), site.anonymous(), post, queryOf(post), false);
        for (TestMember reader : List.of(owner, follower, site.admin())) {
            checkReading(reader.browser(), reader.api(), post, queryOf(post), reader == owner);
            assertThat(reader.api().get("/api/v2/posts?status=" + status).body().contains(post.string("title")))
                    .isEqualTo(reader == owner);
        }
    }

    @Test
    void anUnlistedPostAndItsCommentsOpenToItsOwnKeyWhileItIsUnlisted() {
        TestMember owner = site.newMember();
        TestMember member = site.newMember();
        TestResponse post = owner.publishPost(Map.of("visibility", "unlisted"));
        String otherKey = queryOf(owner.publishPost(Map.of("visibility", "unlisted")));

        assertThat(Base64.getUrlDecoder().decode(queryOf(post).substring("?key=".length())))
                .hasSize(16);
        checkReading(site.anonymous(), site.anonymous(), post, queryOf(post), true);
        checkReading(site.anonymous(), site.anonymous(), post, otherKey, false);
        for (TestMember reader : List.of(owner, member, site.admin())) {
            checkReading(reader.browser(), reader.api(), post, queryOf(post), true);
            checkReading(reader.browser(), reader.api(), post, otherKey, reader == owner);
        }
        TestResponse page = member.browser()
                .get(post.string("url"))
                .submit("form.composer", Map.of("content", "With the key"))
                .followRedirect();
        assertThat(page.submit("form.like", Map.of()).followRedirect().selectText(".comment, .responses"))
                .contains("With the key", "1 like");
        member.api().put(post.header("Location"), Map.of("title", "Mine")).expect(403);

        owner.api().put(post.header("Location"), Map.of("visibility", "private"));
        checkReading(site.anonymous(), site.anonymous(), post, queryOf(post), false);
    }

    @Test
    void aFollowerReadsFromAcceptanceUntilRemoval() {
        TestMember owner = site.newMember();
        TestClient reader = site.newMember().browser();
        String url = owner.publishPost(Map.of("visibility", "followers")).string("url");

        reader.get("/users/" + owner.username()).submit(Map.of()).expect(303);
        reader.get(url).expect(404);
        TestResponse followers = owner.browser()
                .get("/followers")
                .submit("form[action$=accept]", Map.of())
                .followRedirect();
        reader.get(url).expect(200);
        followers.submit("form[action$=remove]", Map.of()).expect(303);
        reader.get(url).expect(404);
    }

    private static void checkReading(
            TestClient browser, TestClient api, TestResponse post, String query, boolean sees) {
        for (TestResponse response : List.of(
                browser.get("/blog/post/" + post.id() + query), api.get("/api/v2/posts/" + post.id() + query))) {
            assertThat(response.expect(sees ? 200 : 404).body().contains(post.string("title")))
                    .as(response.url())
                    .isEqualTo(sees);
        }
        api.get("/api/v2/entries/" + post.id() + "/comments" + query).expect(sees ? 200 : 404);
    }

    private static String queryOf(TestResponse post) {
        return post.string("url").replaceFirst("^[^?]*", "");
    }
}
