package org.commonplace.core.signin;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SignInBackoffTest {
    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    private final SignInBackoff backOff = new SignInBackoff(5);

    @ParameterizedTest
    @CsvSource({"4,0", "5,15", "6,30", "7,60", "19,900"})
    void theWaitDoublesUpToAQuarterOfAnHour(int failures, long seconds) {
        assertThat(waitAfter(Collections.nCopies(failures, "cook"), failures)).isEqualTo(seconds);
    }

    @Test
    void aCallerWhoTriesManyAccountsIsSlowedOnAll() {
        assertThat(waitAfter(IntStream.range(0, 19).mapToObj(String::valueOf).toList(), 0))
                .isZero();
        assertThat(waitAfter(IntStream.range(0, 20).mapToObj(String::valueOf).toList(), 0))
                .isEqualTo(15);
    }

    @Test
    void anAccountUnderAttackGivesEachCallerOneFreeTry() {
        assertThat(waitAfter(List.of(), 1000)).isZero();
        assertThat(waitAfter(List.of("cook"), 19)).isZero();
        assertThat(waitAfter(List.of("cook"), 20)).isEqualTo(15);
    }

    private long waitAfter(List<String> accountsTried, long failuresOnAccount) {
        List<SignInFailure> failures = accountsTried.stream()
                .map(account -> new SignInFailure(account, "caller", NOW))
                .toList();
        return Math.max(
                0,
                Duration.between(NOW, backOff.nextAttemptAt(failures, "cook", failuresOnAccount))
                        .toSeconds());
    }
}
