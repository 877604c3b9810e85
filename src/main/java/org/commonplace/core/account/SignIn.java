package org.commonplace.core.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.Secrets;
import org.commonplace.core.Signer;
import org.commonplace.core.Turns;

/** Checks passwords, slowing down whoever keeps getting them wrong. */
@ApplicationScoped
public class SignIn {
    @Inject
    Users users;

    @Inject
    Passwords passwords;

    @Inject
    Throttle throttle;

    @Inject
    Signer signer;

    /** One try at a time for each caller, or parallel guesses would all pass the throttle before any had failed. */
    private final List<Turns> lanes =
            Stream.generate(() -> new Turns(1, Passwords.BUSY)).limit(64).toList();

    public User check(String login, String password, Caller caller) {
        new Problems()
                .check(!login.isBlank(), "username", "User name or e-mail address cannot be empty")
                .check(!password.isEmpty(), "password", "Password cannot be empty")
                .checkLength(password, AccountRules.PASSWORD_LENGTH, "password", "Password")
                .refuseIfAny();
        Optional<User> user = users.byLogin(login);
        // By what was typed: one count for both would tell a stranger which address goes with a user name.
        String account = signer.sign("account", AccountRules.key(login));
        // A browser that has signed in to this account is counted by itself, apart from whoever shares its address.
        String source = signer.sign(
                "caller",
                user.flatMap(found -> signer.unseal(devicePurpose(found), caller.device()))
                        .orElseGet(caller::network));
        return lanes.get(Math.floorMod(source.hashCode(), lanes.size())).take(() -> {
            throttle.check(account, source, "Too many failed sign-ins");
            if (!matches(user, password)) {
                throttle.failed(account, source);
                throw new Refusal.BadCredentials();
            }
            throttle.succeeded(account, source);
            return user.orElseThrow();
        });
    }

    /** Proof, for a browser to keep, that it has signed in to this account with its present password. One that it has is kept while it holds. */
    public String deviceMark(User user, String present) {
        return signer.seal(
                devicePurpose(user), signer.unseal(devicePurpose(user), present).orElseGet(() -> Secrets.random(128)));
    }

    private static String devicePurpose(User user) {
        return "device " + user.passwordHash();
    }

    private boolean matches(Optional<User> user, String password) {
        if (user.isEmpty() || user.get().isDormant()) {
            passwords.hash(password); // Takes as long as for a real account.
            return false;
        }
        return passwords.matches(password, user.get().passwordHash());
    }
}
