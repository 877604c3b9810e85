package org.commonplace.core.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CredentialTest {
    private static final Instant START = Instant.parse("2027-01-01T00:00:00Z");

    @ParameterizedTest
    @CsvSource({"SESSION, 90, 60, 150", "SESSION, 90, 390, 400", "SESSION, 1, 0, 1", "TOKEN, 30, 20, 30"})
    void onlyARememberedSessionLastsNinetyDaysFromItsLastUseAndAtMostFourHundred(
            Credential.Kind kind, int lifetime, int usedOnDay, int endsOnDay) {
        Credential credential = new Credential(User.operator(), kind, "secret", "", START, Duration.ofDays(lifetime));

        assertThat(credential.expiryIfUsedAt(START.plus(Duration.ofDays(usedOnDay))))
                .isEqualTo(START.plus(Duration.ofDays(endsOnDay)));
    }
}
