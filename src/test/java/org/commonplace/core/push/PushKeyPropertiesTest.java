package org.commonplace.core.push;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.testing.MockPushService;

class PushKeyPropertiesTest {
    private static final WebPush SENDER = new WebPush("https://example.org", VapidKeys.generate());

    @Property(seed = "1")
    void aKeyComesBackFromEitherAlphabetWithOrWithoutPadding(@ForAll @Size(max = 65) byte[] key) {
        for (Base64.Encoder encoder : List.of(Base64.getEncoder(), Base64.getUrlEncoder())) {
            assertThat(PushSubscription.decode(encoder.encodeToString(key))).isEqualTo(key);
            assertThat(PushSubscription.decode(encoder.withoutPadding().encodeToString(key)))
                    .isEqualTo(key);
        }
    }

    /** The check of a new subscription relies on this. The first byte is not a part of the point. */
    @Property(seed = "2", tries = 100)
    void nothingIsEncryptedForAPointThatIsNotOnTheCurve(
            @ForAll @IntRange(min = 1, max = 64) int index, @ForAll @IntRange(max = 7) int bit) {
        byte[] key = PushSubscription.decode(MockPushService.KEYS.get("p256dh"));
        key[index] ^= (byte) (1 << bit);
        PushSubscription device = new PushSubscription(
                null,
                "https://push.example.net/1",
                Secrets.encode(key),
                MockPushService.KEYS.get("auth"),
                Instant.EPOCH);

        assertThatThrownBy(() -> device.encrypt(SENDER, new byte[0])).isInstanceOf(Exception.class);
    }
}
