package org.commonplace.core.totp;

import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.commonplace.testing.Site;
import org.commonplace.testing.TestMember;

/** A member's authenticator app, with the recovery codes that came with it. */
public record TestAuthenticatorApp(String secret, String firstCode, Deque<String> recoveryCodes) {

    public static TestAuthenticatorApp enrol(TestMember member) {
        String secret = member.api()
                .post("/api/v2/me/totp", Map.of("password", Site.PASSWORD))
                .expect(200)
                .string("secret");
        String code = code(secret, 0);
        return new TestAuthenticatorApp(
                secret,
                code,
                new ArrayDeque<>(member.api()
                        .put("/api/v2/me/totp", Map.of("code", code))
                        .expect(200)
                        .strings("recovery_codes")));
    }

    public static String code(String secret, int stepsFromNow) {
        return Totp.code(secret, Instant.now().getEpochSecond() / 30 + stepsFromNow);
    }

    /** Enrolment has used the present code, so this is the one code that the site accepts without a wait. */
    public String nextCode() {
        return code(secret, 1);
    }

    public String wrongCode() {
        return Stream.of("000000", "111111")
                .filter(guess -> IntStream.rangeClosed(-2, 2)
                        .noneMatch(step -> code(secret, step).equals(guess)))
                .findFirst()
                .orElseThrow();
    }

    public String takeRecoveryCode() {
        return recoveryCodes.remove();
    }
}
