package org.commonplace.core.push;

import static org.assertj.core.api.Assertions.assertThat;

import jakarta.json.JsonObject;
import java.security.GeneralSecurityException;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Await;
import org.commonplace.testing.MockPushService;
import org.commonplace.testing.SubPathSiteTest;
import org.commonplace.testing.TestMember;
import org.commonplace.testing.TestResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PushIT extends SubPathSiteTest {
    private static final String SUBSCRIPTIONS = "/api/v2/push-subscriptions";

    private final MockPushService service = new MockPushService();
    private TestMember reader;

    @BeforeEach
    void join() {
        reader = site.newMember();
    }

    @AfterEach
    void stop() {
        service.close();
    }

    @Test
    void eachDeviceGetsAnEncryptedAndSignedMessageAndAnExpiredOneIsDropped() throws GeneralSecurityException {
        String phone = service.endpoint(500, 201);
        String expired = service.endpoint(410);
        Stream.of(phone, expired)
                .forEach(endpoint -> subscribe(endpoint, MockPushService.KEYS).expect(201));

        TestResponse comment = site.newMember().comment(reader.publishPost(Map.of("title", "Soup")), "語".repeat(900));

        MockPushService.Received message = service.await(phone, 2).get(1);
        assertThat(message.message().getString("title")).endsWith("commented on “Soup”");
        assertThat(message.message().getString("url")).isEqualTo(comment.string("url"));
        assertThat(message.body().length).isLessThanOrEqualTo(4096);
        assertThat(Stream.of("Content-Encoding", "TTL").map(message.headers()::getFirst))
                .containsExactly("aes128gcm", "86400");
        TestResponse list = reader.api().get(SUBSCRIPTIONS);
        JsonObject claims = MockPushService.verifiedClaims(message, list.string("public_key"));
        assertThat(phone).startsWith(claims.getString("aud") + "/push/");
        assertThat(claims.getString("sub")).startsWith(PUBLIC_URL);
        assertThat(list.fieldOfEach("subscriptions", "endpoint")).containsExactly(phone);
    }

    @Test
    void aMessageIsNotSentAgainOnceItsReaderMayNotSeeTheEntry() {
        String phone = service.endpoint(503, 201);
        subscribe(phone, MockPushService.KEYS).expect(201);
        TestMember author = site.newMember();
        TestResponse note = author.publishNote("Secret @" + reader.username());
        service.await(phone, 1);

        author.api()
                .put(note.header("Location"), Map.of("visibility", "private"))
                .expect(200);
        Await.until(
                "the job has had its next attempt",
                () -> !site.admin().api().get("/api/v2/admin/jobs").body().contains("answered 503"));
        author.publishNote("Open @" + reader.username());

        assertThat(service.await(phone, 2).get(1).message().getString("body")).startsWith("Open");
    }

    @Test
    void aSubscriptionIsItsOwnersAndEndsWithItsSession() {
        Map<String, String> form = new HashMap<>(MockPushService.KEYS);
        form.putAll(Map.of("endpoint", service.endpoint(201), "csrf_token", reader.csrfToken()));
        assertThat(reader.browser().postForm("/notifications/push", form).strings("endpoints"))
                .containsExactly(form.get("endpoint"));
        String own = subscribe(service.endpoint(201), MockPushService.KEYS).header("Location");

        site.admin().api().delete(own).expect(404);
        reader.api().delete(own).expect(204);
        reader.browser().get("/auth/logout").submit(Map.of()).expect(303);

        assertThat(reader.api().get(SUBSCRIPTIONS).fieldOfEach("subscriptions", "endpoint"))
                .isEmpty();
    }

    /** None of these is ever contacted, because the member is not notified. */
    @Test
    void anAddressOutsideTheInternetAndKeysThatCannotWorkAreRefused() {
        Stream.of(
                        "https://127.0.0.2/a",
                        "https://[::1]/a",
                        "http://push.example.net/a",
                        "push.example.net",
                        "file:///a",
                        "")
                .forEach(endpoint -> assertThat(subscribe(endpoint, MockPushService.KEYS)
                                .expect(400)
                                .body())
                        .contains("endpoint"));
        String key = MockPushService.KEYS.get("p256dh");
        Stream.of(
                        Map.of("p256dh", key, "auth", "AAAA"),
                        Map.of("p256dh", key.replace('x', 'y'), "auth", MockPushService.KEYS.get("auth")),
                        Map.of("p256dh", "!", "auth", "!"))
                .forEach(keys -> assertThat(subscribe(service.endpoint(201), keys)
                                .expect(400)
                                .body())
                        .contains("P-256"));
    }

    @Test
    void aMemberHasUpTo20Devices() {
        IntStream.range(0, 20)
                .forEach(i ->
                        subscribe(service.endpoint(201), MockPushService.KEYS).expect(201));

        assertThat(subscribe(service.endpoint(201), MockPushService.KEYS)
                        .expect(400)
                        .string("message"))
                .contains("20 devices");
    }

    private TestResponse subscribe(String endpoint, Map<String, String> keys) {
        return reader.api().post(SUBSCRIPTIONS, Map.of("endpoint", endpoint, "keys", keys));
    }
}
