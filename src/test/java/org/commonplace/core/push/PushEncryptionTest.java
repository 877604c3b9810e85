package org.commonplace.core.push;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.interaso.webpush.VapidKeys;
import com.interaso.webpush.WebPush;
import java.time.Instant;
import java.util.Base64;
import org.commonplace.testing.MockPushService;
import org.junit.jupiter.api.Test;

class PushEncryptionTest {
    private static final String EXAMPLE = "When I grow up, I want to be a watermelon";

    /** The first half shows that the test's browser follows the RFC, so that the second half shows that our messages do. */
    @Test
    void theBrowserThatReadsTheExampleOfRfc8291ReadsOurMessages() {
        byte[] example = Base64.getUrlDecoder()
                .decode(
                        "DGv6ra1nlYgDCS1FRnbzlwAAEABBBP4z9KsN6nGRTbVYI_c7VJSPQTBtkgcy27mlmlMoZIIgDll6e3vCYLocInmYWAmS6TlzAC8wEqKK"
                                + "6PBru3jl7A_yl95bQpu6cVPTpK4Mqgkf1CXztLVBSt2Ks3oZwbuwXPXLWyouBWLVWGNWQexSgSxsj_Qulcy4a-fN");
        assertThat(MockPushService.decrypt(example)).isEqualTo(EXAMPLE);

        PushSubscription device = new PushSubscription(
                null,
                "https://push.example.net/1",
                MockPushService.KEYS.get("p256dh"),
                MockPushService.KEYS.get("auth"),
                Instant.EPOCH);
        WebPush sender = new WebPush("https://example.org", VapidKeys.generate());
        // About one key in 128 has a coordinate that starts with a zero byte.
        for (int i = 0; i < 400; i++) {
            byte[] ours = device.encrypt(sender, EXAMPLE.getBytes(UTF_8));
            assertThat(ours).hasSameSizeAs(example);
            assertThat(MockPushService.decrypt(ours)).isEqualTo(EXAMPLE);
        }
    }
}
