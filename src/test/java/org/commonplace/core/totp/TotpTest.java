package org.commonplace.core.totp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.codec.binary.Base32;
import org.commonplace.core.account.User;
import org.commonplace.testing.Oathtool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TotpTest {
    private static final String SECRET = new Base32().encodeToString("12345678901234567890".getBytes(UTF_8));
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:10Z");
    private static final long STEP = NOW.getEpochSecond() / 30;

    /** These are the last six digits of the SHA-1 values in appendix B of RFC 6238. */
    @ParameterizedTest
    @CsvSource({"59,287082", "1111111109,081804", "1234567890,005924", "20000000000,353130"})
    void codesAreThoseOfTheRfc(long second, String code) {
        assertThat(Totp.code(SECRET, second / 30)).isEqualTo(code);
    }

    @Test
    void codesAgreeWithOathtool() {
        assumeTrue(Oathtool.isInstalled(), "oathtool is not installed");
        Random random = new Random(6238);
        for (int i = 0; i < 50; i++) {
            byte[] key = new byte[20];
            random.nextBytes(key);
            String secret = new Base32().encodeToString(key);
            long second = random.nextLong(5_000_000_000L);

            assertThat(Totp.code(secret, second / 30)).isEqualTo(Oathtool.code(secret, Instant.ofEpochSecond(second)));
        }
    }

    @ParameterizedTest
    @CsvSource({"-2,false", "-1,true", "0,true", "1,true", "2,false"})
    void aClockMayBeOneStepOut(int steps, boolean accepted) {
        assertThat(enabled().useCode(Totp.code(SECRET, STEP + steps), NOW)).isEqualTo(accepted);
    }

    @Test
    void neitherAUsedCodeNorAnEarlierOneWorks() {
        TotpSetup setup = enabled();

        assertThat(Stream.of(0, 0, -1, 1).map(steps -> setup.useCode(Totp.code(SECRET, STEP + steps), NOW)))
                .containsExactly(true, false, false, true);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"123 456", " 123456\n", "123\u00a0456", "123-456", "１２３\u3000４５６", "١٢٣٤٥٦", "\u200e123456"})
    void aCodeIsReadAsPeopleTypeAndPasteIt(String typed) {
        assertThat(Totp.normalize(typed)).isEqualTo("123456");
    }

    @Test
    void eachRecoveryCodeWorksOnceHoweverItIsCopied() {
        TotpSetup setup = enabled();
        List<String> codes = setup.replaceRecoveryCodes();

        assertThat(codes).hasSize(10).allSatisfy(code -> {
            assertThat(setup.useRecoveryCode(code.replace('o', '0')
                            .replace('l', '1')
                            .replace('-', ' ')
                            .toUpperCase(Locale.ROOT)))
                    .isTrue();
            assertThat(setup.useRecoveryCode(code)).isFalse();
        });
        assertThat(setup.useRecoveryCode("")).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"4,0", "5,15", "6,30", "14,7680", "15,14400", "500,14400"})
    void theWaitDoublesUpToFourHours(int failures, long seconds) {
        TotpSetup setup = enabled();
        IntStream.range(0, failures).forEach(i -> setup.recordFailure(NOW));

        assertThat(Math.max(0, Duration.between(NOW, setup.nextAttemptAt(5)).toSeconds()))
                .isEqualTo(seconds);
    }

    @Test
    void theAddressEscapesTheSitesName() {
        assertThat(Totp.uri("AAAA", "Café: A & B", "sample"))
                .isEqualTo(
                        "otpauth://totp/Caf%C3%A9%20A%20%26%20B:sample?secret=AAAA&issuer=Caf%C3%A9%20A%20%26%20B&algorithm=SHA1&digits=6&period=30");
    }

    private static TotpSetup enabled() {
        TotpSetup setup = new TotpSetup(User.operator());
        setup.startPending(SECRET, NOW);
        assertThat(setup.confirmPending(Totp.code(SECRET, STEP - 10), NOW.minusSeconds(300)))
                .isTrue();
        return setup;
    }
}
