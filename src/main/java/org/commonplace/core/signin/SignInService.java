package org.commonplace.core.signin;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.ConcurrencyLimiter;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.crypto.Signer;

/** Checks passwords at sign-in, and rate-limits callers that fail repeatedly. */
@ApplicationScoped
public class SignInService {
    @Inject
    UserService users;

    @Inject
    PasswordHasher passwords;

    @Inject
    SignInRateLimiter rateLimiter;

    @Inject
    Signer signer;

    /** Allows one attempt at a time per caller. Otherwise parallel guesses would all pass the rate limit before any had failed. */
    private final List<ConcurrencyLimiter> callerLimiters = Stream.generate(
                    () -> new ConcurrencyLimiter(1, PasswordHasher.BUSY_MESSAGE))
            .limit(64)
            .toList();

    public User authenticate(String login, String password, SignInCaller caller) {
        new Problems()
                .check(!login.isBlank(), "username", msg("User name or e-mail address cannot be empty"))
                .check(!password.isEmpty(), "password", msg("Password cannot be empty"))
                .checkLength(
                        password,
                        AccountValidator.MAX_PASSWORD_LENGTH,
                        "password",
                        msg("Password cannot be longer than {limit} characters", AccountValidator.MAX_PASSWORD_LENGTH))
                .refuseIfAny();
        Optional<User> user = users.byLogin(login);
        // Failures are counted by the typed login. A shared count would reveal which email address a user name has.
        String account = signer.sign("account", AccountValidator.normalize(login));
        // A browser that has signed in to this account before is counted separately from others at its IP address.
        String source = signer.sign(
                "caller",
                user.flatMap(found -> signer.verifyAndExtract(devicePurpose(found), caller.device()))
                        .orElseGet(caller::network));
        return callerLimiters
                .get(Math.floorMod(source.hashCode(), callerLimiters.size()))
                .call(() -> {
                    rateLimiter.check(account, source, msg("Too many failed sign-ins"));
                    if (!matches(user, password)) {
                        rateLimiter.recordFailure(account, source);
                        throw new Refusal.BadCredentials();
                    }
                    rateLimiter.clearFailures(account, source);
                    return user.orElseThrow();
                });
    }

    /** Returns a token that proves that a browser has signed in to this account with its current password. Reuses a valid token. */
    public String deviceToken(User user, String currentToken) {
        return signer.appendSignature(
                devicePurpose(user),
                signer.verifyAndExtract(devicePurpose(user), currentToken).orElseGet(() -> Secrets.random(128)));
    }

    private static String devicePurpose(User user) {
        return "device " + user.passwordHash();
    }

    private boolean matches(Optional<User> user, String password) {
        if (user.isEmpty() || !user.get().hasPassword()) {
            passwords.hash(password); // This makes the response take as long as for a real account.
            return false;
        }
        return passwords.matches(password, user.get().passwordHash());
    }
}
