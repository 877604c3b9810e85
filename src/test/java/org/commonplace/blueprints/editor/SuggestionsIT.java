package org.commonplace.blueprints.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class SuggestionsIT extends SiteTest {
    @Test
    void aMemberIsSuggestedByUserNameOrAnyWordOfTheirNameUnlessBlocked() {
        TestMember writer = site.newMember();
        TestMember other = site.newMember();
        String surname = Site.unique("Lind");
        other.api()
                .put("/api/v2/me", Map.of("display_name", "Sample " + surname))
                .expect(200);

        assertThat(Stream.of(other.username().substring(0, 15), surname.toUpperCase(Locale.ROOT)))
                .allSatisfy(
                        typed -> assertThat(suggested(writer, "members", typed)).containsExactly(other.username()));
        assertThat(suggested(writer, "members", "%25")).isEmpty();
        assertThat(suggested(writer.follow(other), "members", "")).startsWith(other.username());
        writer.api().send("PUT", "/api/v2/users/" + other.username() + "/block").expect(204);
        assertThat(suggested(writer, "members", surname)).isEmpty();
    }

    @Test
    void onlyTagsOfVisibleEntriesAreSuggestedAndTheCommonestFirst() {
        TestMember author = site.newMember();
        String tag = Site.unique("t");
        author.publishPost(Map.of("tags", List.of(tag + "a", tag + "b")));
        author.publishPost(Map.of("tags", List.of(tag + "b")));
        author.publishPost(Map.of("tags", List.of(tag + "secret"), "visibility", "private"));

        assertThat(suggested(site.newMember(), "tags", tag)).containsExactly(tag + "b", tag + "a");
        assertThat(suggested(author, "tags", "")).containsExactly(tag + "b", tag + "a", tag + "secret");
    }

    private static List<String> suggested(TestMember writer, String what, String typed) {
        TestResponse answer =
                writer.api().get("/api/v2/suggestions/" + what + "?q=" + typed).expect(200);
        assertThat(writer.browser().get("/editor/" + what + "?q=" + typed).json())
                .isEqualTo(answer.json());
        return answer.fieldOfEach("suggestions", "value");
    }
}
