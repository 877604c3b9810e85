package org.commonplace.core.account;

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
record BackOff(int free) {
    static final Duration MEMORY = Duration.ofHours(1);

    private static final Duration FIRST = Duration.ofSeconds(15);
    private static final Duration LONGEST = Duration.ofMinutes(15);

    /** Multiplies the limit for a whole IP address or account, because people share an address and an owner has several devices. */
    private static final int SHARED = 4;

    /** Returns when the caller may try again, given its recent failures and the number of failures by all callers on the account. */
    Instant until(List<SignInFailure> byCaller, String account, long onAccount) {
        List<SignInFailure> here = byCaller.stream()
                .filter(failure -> failure.account().equals(account))
                .toList();
        long beyond = Math.max(here.size() - free, onAccount >= (long) free * SHARED ? here.size() - 1 : -1);
        Instant forAccount = after(here, beyond);
        Instant forCaller = after(byCaller, byCaller.size() - (long) free * SHARED);
        return forAccount.isAfter(forCaller) ? forAccount : forCaller;
    }

    private static Instant after(List<SignInFailure> failures, long beyondFree) {
        if (beyondFree < 0) {
            return Instant.EPOCH;
        }
        Duration wait = FIRST.multipliedBy(1L << Math.min(beyondFree, 10));
        return failures.stream()
                .map(SignInFailure::failedAt)
                .max(Comparator.naturalOrder())
                .orElseThrow()
                .plus(wait.compareTo(LONGEST) < 0 ? wait : LONGEST);
    }
}
