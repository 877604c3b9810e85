package org.commonplace.core.totp;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInMethodChanged.Change;
import org.commonplace.core.site.SiteChanged;
import org.commonplace.core.site.SiteProfile;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.TransactionRunner;

/** Sets up and removes a member's authenticator app. A member first proves who they are to {@code ReauthenticationService}. */
@ApplicationScoped
@Transactional
public class TotpSetupService {
    @PersistenceContext
    EntityManager em;

    @Inject
    TotpService totp;

    @Inject
    UserService users;

    @Inject
    SiteProfileService site;

    @Inject
    AuditService audit;

    @Inject
    Clock clock;

    @Inject
    Event<Object> signals;

    @Inject
    CredentialService credentials;

    @Inject
    TransactionRunner transactions;

    /** What an authenticator app needs: the secret to type, or the address for a QR code. */
    public record Enrolment(String secret, String uri) {}

    public Enrolment start(User member) {
        TotpSetup setup = lock(member).orElseGet(() -> new TotpSetup(member));
        String secret = Totp.newSecret();
        setup.startPending(secret, clock.instant());
        em.persist(setup);
        return enrolment(member, secret);
    }

    public Optional<Enrolment> findPending(User member) {
        return lock(member)
                .flatMap(setup -> setup.pendingSecret(clock.instant()))
                .map(secret -> enrolment(member, secret));
    }

    /**
     * Switches the second factor on, if the code shows that the app has the secret, and returns the recovery codes. The member's other
     * sessions have given no code of this app, so they no longer count as recent sign-ins.
     */
    @Transactional(Transactional.TxType.NEVER)
    public List<String> confirm(User member, Optional<Credential> session, String code) {
        // The refusal comes after the commit, so that a wrong code is counted.
        return transactions
                .call(() -> {
                    TotpSetup setup = lock(member)
                            .filter(found ->
                                    found.pendingSecret(clock.instant()).isPresent())
                            .orElseThrow(TotpSetupService::notStarted);
                    if (!setup.confirmPending(code, clock.instant())) {
                        return Optional.<List<String>>empty();
                    }
                    credentials.forgetSignInsExcept(member, session);
                    signals.fire(new SignInMethodChanged(member, Change.TOTP_ENABLED));
                    return Optional.of(setup.replaceRecoveryCodes());
                })
                .orElseThrow(() -> new Refusal.Invalid(
                        "code", msg("That code is not right. Check the time on your phone, and try the next code")));
    }

    public List<String> replaceRecoveryCodes(User member) {
        TotpSetup setup = lockEnabled(member);
        signals.fire(new SignInMethodChanged(member, Change.RECOVERY_CODES_REPLACED));
        return setup.replaceRecoveryCodes();
    }

    public void disable(User member) {
        if (member.isAdmin() && site.load().adminsNeedTotp()) {
            throw new Refusal.Conflict(
                    msg("This site’s admins must have an authenticator app. You can replace yours, but not remove it"));
        }
        em.remove(lockEnabled(member));
        signals.fire(new SignInMethodChanged(member, Change.TOTP_DISABLED));
    }

    /** An admin can make a reset link for any account. If they could do this too, the second factor would not protect against them. */
    public void reset(User operator, User member) {
        if (!operator.isOperator()) {
            throw new Refusal.Denied(msg("Only the site’s operator can remove another member’s second factor"));
        }
        em.remove(lockEnabled(member));
        audit.record(operator, "member.second_factor_reset", member.username());
        signals.fire(new SignInMethodChanged(member, Change.TOTP_RESET));
    }

    public void requireOfAdmins(User admin, boolean required) {
        SiteProfile profile = site.lock();
        if (required && !admin.isOperator() && !totp.isEnabledFor(admin)) {
            throw new Refusal.Conflict(msg("Set up an authenticator app for your own account first"));
        }
        if (required != profile.adminsNeedTotp()) {
            profile.setAdminsNeedTotp(required);
            audit.record(
                    admin, required ? "site.second_factor_required" : "site.second_factor_optional", profile.name());
            signals.fire(new SiteChanged(profile));
        }
    }

    private Enrolment enrolment(User member, String secret) {
        return new Enrolment(secret, Totp.uri(secret, site.load().name(), member.username()));
    }

    private Optional<TotpSetup> lock(User member) {
        return Optional.ofNullable(em.find(TotpSetup.class, users.lock(member).id()));
    }

    private TotpSetup lockEnabled(User member) {
        return lock(member)
                .filter(TotpSetup::isEnabled)
                .orElseThrow(() -> new Refusal.Conflict(msg("This account has no authenticator app")));
    }

    private static Refusal notStarted() {
        return new Refusal.Conflict(
                msg(
                        "No authenticator app is being set up, or that took over an hour or too many tries. Please start again"));
    }
}
