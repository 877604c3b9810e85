package org.commonplace.blueprints.auth.oidc;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.persistence.PersistenceException;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.signin.SignInMethodChanged;
import org.commonplace.core.signin.SignInMethodChanged.Change;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.store.Select;
import org.commonplace.core.store.SqlFailures;

/** Links a provider's identities to accounts. An email address never finds an account, because a provider may let anyone claim one. */
@ApplicationScoped
public class IdentityService {
    private static final int MAX_PER_MEMBER = 10;

    @PersistenceContext
    EntityManager em;

    @Inject
    OidcService oidc;

    @Inject
    UserService users;

    @Inject
    SignUpService signUp;

    @Inject
    SingleUseTokenService tokens;

    @Inject
    Clock clock;

    @Inject
    Event<SignInMethodChanged> changed;

    public List<LinkedIdentity> listOf(User member) {
        return ownedBy(member).all();
    }

    /** H2 can keep a link whose member was deleted at the same moment, so the member is looked up too. */
    @Transactional
    public Optional<User> findMember(ProviderIdentity identity) {
        return new Select<>(em, LinkedIdentity.class)
                .where(
                        "e.issuer = :issuer and e.subject = :subject",
                        Map.of("issuer", identity.issuer(), "subject", identity.subject()))
                .first()
                .flatMap(linked -> users.byId(linked.userId()));
    }

    public User createAccount(ProviderProfile profile, String invite) {
        return signUp.registerWithoutPassword(
                profile.toSignUpRequest(invite), oidc.requireSettings().admitsEveryone(), user -> {
                    if (profile.emailVerified() && profile.hasUsableEmail()) {
                        user.verifyEmail();
                    }
                    store(user, profile.identity());
                });
    }

    /** Returns a token with which this member, and nobody else, can {@link #link} the identity that they have just proved to have. */
    public String offerLink(User member, ProviderIdentity identity) {
        return tokens.issue(linkPurpose(member), identity.issuer(), identity.subject(), identity.label());
    }

    @Transactional
    public void link(User member, String token) {
        List<String> values = tokens.read(linkPurpose(member), token);
        User locked = users.lock(member);
        tokens.useUp(token);
        if (ownedBy(locked).count() >= MAX_PER_MEMBER) {
            throw new Refusal.Conflict(msg("You can link at most {limit} accounts. Unlink one first", MAX_PER_MEMBER));
        }
        store(locked, new ProviderIdentity(values.get(0), values.get(1), values.get(2)));
        changed.fire(new SignInMethodChanged(locked, Change.IDENTITY_LINKED));
    }

    /** The caller checks that the member has another way to sign in. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void unlink(User member, long id) {
        em.remove(ownedBy(member).where("e.id = :id", Map.of("id", id)).first().orElseThrow(Refusal.Missing::new));
        changed.fire(new SignInMethodChanged(member, Change.IDENTITY_UNLINKED));
    }

    public static Refusal linkedElsewhere() {
        return new Refusal.Conflict(
                msg("That account is linked to another member of this site. To sign in as them, sign out first"));
    }

    private void store(User member, ProviderIdentity identity) {
        try {
            em.persist(new LinkedIdentity(member, identity, clock.instant()));
            em.flush();
        } catch (PersistenceException e) {
            throw SqlFailures.isDuplicate(e) ? linkedElsewhere() : e;
        }
    }

    private Select<LinkedIdentity> ownedBy(User member) {
        return new Select<>(em, LinkedIdentity.class).where("e.userId = :user", Map.of("user", member.id()));
    }

    private static String linkPurpose(User member) {
        return "oidc link " + member.id();
    }
}
