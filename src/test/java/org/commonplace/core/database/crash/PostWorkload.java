package org.commonplace.core.database.crash;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestResponse;

final class PostWorkload extends Workload {
    /** The last successful response for each post, by id. */
    private final Map<Integer, TestResponse> posts = new HashMap<>();

    PostWorkload(Site site) {
        super(site);
    }

    @Override
    void write() {
        TestResponse post =
                member.publishPost(Map.of("content", Site.unique("Text ").repeat(50)));
        posts.put(post.id(), post);
        acknowledged.incrementAndGet();
        posts.put(
                post.id(),
                member.api()
                        .put(post.header("Location"), Map.of("tags", List.of("edited")))
                        .expect(200));
    }

    @Override
    void check() {
        Map<Integer, JsonObject> stored = all(member, "posts");
        assertThat(posts).allSatisfy((id, last) -> {
            assertThat(stored).containsKey(id);
            assertThat(stored.get(id).getString("content")).isEqualTo(last.string("content"));
            assertThat(stored.get(id).getJsonArray("tags"))
                    .containsAll(last.json().getJsonArray("tags"));
        });
    }
}
