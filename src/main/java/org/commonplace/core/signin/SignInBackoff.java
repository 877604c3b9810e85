package org.commonplace.core.signin;

import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;

/**
 * Computes the exponential backoff after failed sign-ins. Only a caller's own failures delay that caller, so nobody can lock
 * the owner out from elsewhere. On an account with many recent failures, each caller is delayed after its first failure.
 *
 * @param allowedFailures the number of failures on one account at which the delay starts
 */
public record SignInBackoff(int allowedFailures) {
    public static final Duration WINDOW = Duration.ofHours(1);

    private static final Duration INITIAL_DELAY = Duration.ofSeconds(15);
    private static final Duration MAX_DELAY = Duration.ofMinutes(15);

    /** Multiplies the limit for a whole IP address or account, because people share an address and an owner has several devices. */
    private static final int SHARED_FACTOR = 4;

    /** Returns when the caller may try again, given its recent failures and the number of failures by all callers on the account. */
    Instant nextAttemptAt(List<SignInFailure> byCaller, String account, long onAccount) {
        List<SignInFailure> byCallerOnAccount = byCaller.stream()
                .filter(failure -> failure.account().equals(account))
                .toList();
        long excess = Math.max(
                byCallerOnAccount.size() - allowedFailures,
                onAccount >= (long) allowedFailures * SHARED_FACTOR ? byCallerOnAccount.size() - 1 : -1);
        Instant forAccount = delayEnd(byCallerOnAccount, excess);
        Instant forCaller = delayEnd(byCaller, byCaller.size() - (long) allowedFailures * SHARED_FACTOR);
        return forAccount.isAfter(forCaller) ? forAccount : forCaller;
    }

    private static Instant delayEnd(List<SignInFailure> failures, long excessFailures) {
        if (excessFailures < 0) {
            return Instant.EPOCH;
        }
        Duration wait = INITIAL_DELAY.multipliedBy(1L << Math.min(excessFailures, 10));
        return failures.stream()
                .map(SignInFailure::failedAt)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .plus(wait.compareTo(MAX_DELAY) < 0 ? wait : MAX_DELAY);
    }
}
