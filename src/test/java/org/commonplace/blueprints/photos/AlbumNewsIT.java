package org.commonplace.blueprints.photos;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.Map;
import org.commonplace.testing.Await;
import org.commonplace.testing.MockMailServer;
import org.commonplace.testing.PrivateSiteTest;
import org.commonplace.testing.SampleImages;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;
import org.junit.jupiter.api.Test;

class AlbumNewsIT extends PrivateSiteTest {
    @Test
    void eachMembersAdditionIsOneNotificationAndTheDigestHasTheAlbumOnce() throws Exception {
        awaitEarlierAnnouncements();
        TestMember owner = site.newMember();
        TestMember sibling = site.newMember();
        TestMember reader = mail.confirmedMember(site);
        String title = Site.unique("Holiday ");
        Map<String, String> inAlbum = Map.of(
                "album_id",
                String.valueOf(owner.api()
                        .post("/api/v2/albums", Map.of("title", title, "shared", true))
                        .id()));
        Map<String, String> inHiddenAlbum = Map.of(
                "visibility",
                "members",
                "title",
                "Alone",
                "album_id",
                String.valueOf(owner.api()
                        .post("/api/v2/albums", Map.of("title", "Hidden", "visibility", "private"))
                        .id()));
        for (int i = 0; i < 3; i++) {
            owner.uploadPhoto(SampleImages.jpeg(8, 8), inAlbum).expect(201);
            sibling.uploadPhoto(SampleImages.jpeg(8, 8), inAlbum).expect(201);
            owner.uploadPhoto(SampleImages.jpeg(8, 8), inHiddenAlbum).expect(201);
        }
        owner.publishNote("The end");

        // With many members a job writes the notifications, in order.
        Await.until(
                "the last one has come",
                () -> reader.browser().get("/notifications").body().contains("The end"));
        assertThat(reader.browser()
                        .get("/notifications")
                        .html()
                        .select(".notifications li")
                        .eachText())
                .hasSize(4)
                .anyMatch(text -> text.contains(owner.username() + " published “" + title))
                .anyMatch(text -> text.contains(sibling.username() + " added photos to “" + title))
                .anyMatch(text -> text.contains("published “Alone”"));

        reader.api().send("POST", "/api/v2/me/digest").expect(202);
        MockMailServer.ReceivedEmail digest = mail.await(reader.email(), "5 new entries");
        assertThat(digest.text()).containsOnlyOnce(title);
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        digest.message().writeTo(whole);
        assertThat(whole.toString(UTF_8).split("Content-Type: image/jpeg", -1))
                .as("three photos and the cover")
                .hasSize(5);
    }
}
