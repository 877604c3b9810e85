package org.commonplace.blueprints.timeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.SiteTest;
import org.commonplace.testing.TestClient;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.Test;

class NotificationsIT extends SiteTest {
    @Test
    void eachOccasionTellsWhomItConcernsOnce() {
        TestMember author = site.newMember();
        TestMember first = site.newMember();
        TestMember second = site.newMember();
        TestResponse post = author.publishPost(Map.of());

        for (int twice = 0; twice < 2; twice++) {
            first.api().delete("/api/v2/users/" + author.username() + "/follow");
            author.acceptFollower(first.follow(author));
            first.api().delete("/api/v2/entries/" + post.id() + "/like");
            first.api().send("PUT", "/api/v2/entries/" + post.id() + "/like");
        }
        first.comment(post, "Nice");
        second.comment(post, "Yes, @" + author.username());
        author.comment(post, "Thanks, says @" + author.username());

        assertThat(topics(author)).containsExactly("mention", "comment", "like", "follow");
        assertThat(topics(first)).containsExactly("reply", "reply", "acceptance");
        assertThat(topics(second)).containsExactly("reply");
    }

    @Test
    void thePageCountsThemLeadsToThemAndMarksThemRead() {
        TestMember author = site.newMember();
        TestResponse post = author.publishPost(Map.of("title", "Rye"));
        TestMember guest = site.newMember();
        int comment = guest.comment(post, "Lovely *crust*").id();
        assertThat(author.browser().get("/").selectText(".alerts")).isEqualTo("1");

        TestResponse page = author.browser().get("/timeline/notifications");

        assertThat(page.selectText(".notifications"))
                .contains(guest.username() + " commented on “Rye”", "Lovely crust", "New");
        assertThat(author.browser()
                        .get(page.html().expectFirst(".notifications a").absUrl("href"))
                        .header("Location"))
                .isEqualTo(post.string("url") + "#comment-" + comment);
        assertThat(author.browser().get("/timeline/notifications").selectText(".alerts, .new"))
                .isBlank();
        guest.comment(post, "Again");
        assertThat(author.api().get("/api/v2/notifications").json().getInt("unread"))
                .isEqualTo(1);
        author.api().send("PUT", "/api/v2/notifications/read").expect(204);
        assertThat(author.api().get("/api/v2/notifications").json().getInt("unread"))
                .isZero();
    }

    @Test
    void aMentionShowsOnlyWhileItsEntryMayBeSeen() {
        TestMember author = site.newMember();
        TestMember reader = site.newMember();
        String address = author.publishPost(Map.of("content", "@" + reader.username(), "visibility", "private"))
                .header("Location");
        assertThat(topics(reader)).isEmpty();

        author.api().put(address, Map.of("visibility", "public"));
        author.api().put(address, Map.of("title", "Edited"));
        assertThat(topics(reader)).containsExactly("mention");

        author.api().put(address, Map.of("visibility", "unlisted"));
        assertThat(topics(reader)).isEmpty();
        assertThat(reader.browser().get("/").selectText(".alerts")).isEmpty();
    }

    @Test
    void aScheduledPostIsSignalledWhenItsTimeComes() {
        TestMember author = site.newMember();
        TestMember subscriber = site.newMember().follow(author);
        TestMember other = site.newMember().follow(author);
        subscriber
                .browser()
                .get("/auth/notifications")
                .submit("form.group", Map.of("publication_site", "on"))
                .expect(303);
        String address =
                author.publishPost(Map.of("publish_at", "2999-01-01T00:00:00Z")).header("Location");
        assertThat(topics(subscriber)).isEmpty();

        author.api()
                .put(address, Map.of("publish_at", Instant.now().plusSeconds(2).toString()))
                .expect(200);

        Await.until("the subscriber hears", () -> !topics(subscriber).isEmpty());
        author.api().put(address, Map.of("title", "Edited"));
        assertThat(topics(subscriber)).containsExactly("publication");
        assertThat(topics(other)).isEmpty();
    }

    @Test
    void aTopicThatIsSwitchedOffFallsBackToTheNext() {
        TestMember author = site.newMember();
        TestResponse choices = author.api()
                .put(
                        "/api/v2/me/notification-choices",
                        Map.of(
                                "choices",
                                List.of(
                                        Map.of("topic", "mention", "site", false, "mail", false),
                                        Map.of("topic", "like", "site", false, "mail", false))));
        TestResponse post = author.publishPost(Map.of());
        TestMember guest = site.newMember();

        guest.api().send("PUT", "/api/v2/entries/" + post.id() + "/like");
        guest.comment(post, "@" + author.username());

        assertThat(choices.fieldOfEach("choices", "topic")).hasSize(7);
        assertThat(topics(author)).containsExactly("comment");
    }

    @Test
    void aMentionInAPostThatIsPutOffIsToldWhenThePostIsBack() {
        TestMember author = site.newMember();
        TestMember reader = site.newMember();
        String address = author.publishPost(Map.of()).header("Location");

        author.api()
                .put(
                        address,
                        Map.of(
                                "content",
                                "@" + reader.username(),
                                "publish_at",
                                Instant.now().plusSeconds(2).toString()))
                .expect(200);

        Await.until("the reader hears", () -> topics(reader).equals(List.of("mention")));
    }

    @Test
    void choicesThatAreNotSentStay() {
        TestClient api = site.newMember().api();
        String path = "/api/v2/me/notification-choices";

        TestResponse changed = api.put(path, Map.of("choices", List.of(Map.of("topic", "like", "mail", true))));

        assertThat(changed.expect(200).body()).contains("{\"topic\":\"like\",\"site\":true,\"mail\":true}");
        assertThat(api.put(path, Map.of()).expect(200).body()).isEqualTo(changed.body());
    }

    private static List<String> topics(TestMember member) {
        return member.api().get("/api/v2/notifications").fieldOfEach("notifications", "topic");
    }
}
