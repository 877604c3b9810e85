package org.commonplace.blueprints.auth.security;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.commonplace.blueprints.auth.oidc.IdentityService;
import org.commonplace.blueprints.auth.oidc.LinkedIdentity;
import org.commonplace.blueprints.auth.oidc.OidcService;
import org.commonplace.blueprints.auth.passkey.Passkey;
import org.commonplace.blueprints.auth.passkey.PasskeyService;
import org.commonplace.blueprints.auth.passkey.RelyingParty;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.settings.OidcSettings;
import org.commonplace.core.totp.TotpService;

/** Lists a member's ways to sign in, and keeps them from removing the last one. */
@ApplicationScoped
@Transactional
public class SignInMethodService {
    @Inject
    UserService users;

    @Inject
    PasskeyService passkeys;

    @Inject
    IdentityService identities;

    @Inject
    OidcService oidc;

    @Inject
    TotpService totp;

    public record SignInMethods(
            boolean password,
            boolean totp,
            int recoveryCodesLeft,
            List<Passkey> passkeys,
            List<LinkedIdentity> identities) {
        /** Whether a new password leaves a way in, which an intruder who knew the old one may have added. */
        public boolean hasOthersThanPassword() {
            return !passkeys.isEmpty() || !identities.isEmpty();
        }
    }

    public SignInMethods of(User member) {
        return new SignInMethods(
                member.hasPassword(),
                totp.isEnabledFor(member),
                totp.countRecoveryCodes(member),
                passkeys.listOf(member),
                identities.listOf(member));
    }

    public void removePasskey(User member, long id) {
        removeUnlessLast(member, locked -> passkeys.remove(locked, id));
    }

    public void unlink(User member, long id) {
        removeUnlessLast(member, locked -> identities.unlink(locked, id));
    }

    /** The lock keeps two requests from each removing one of the last two. The refusal rolls the removal back. */
    private void removeUnlessLast(User member, Consumer<User> removal) {
        User locked = users.lock(member);
        removal.accept(locked);
        if (!canSignIn(locked)) {
            throw new Refusal.Conflict(
                    msg("That would leave you no way to sign in. Choose a password or add a passkey first"));
        }
    }

    /** An emailed link does not count, because nothing shows that the mail arrives. Nor does what was made for an earlier host or provider. */
    private boolean canSignIn(User member) {
        Optional<String> issuer = oidc.settings().map(OidcSettings::issuer);
        RelyingParty party = passkeys.party();
        return member.hasPassword()
                || (party.obstacle().isEmpty()
                        && passkeys.listOf(member).stream()
                                .anyMatch(passkey -> passkey.host().equals(party.id())))
                || identities.listOf(member).stream()
                        .anyMatch(identity -> issuer.equals(Optional.of(identity.issuer())));
    }
}
