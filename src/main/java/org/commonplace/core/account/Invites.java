package org.commonplace.core.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.util.List;
import java.util.Map;
import org.commonplace.core.Refusal;
import org.commonplace.core.Secrets;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Makes and spends invites. */
@ApplicationScoped
@Transactional
public class Invites {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    Settings settings;

    public Issued create(User inviter) {
        checkMayInvite(inviter);
        if (settings.signUp() == SignUpMode.CLOSED) {
            throw new Refusal.SignUpClosed("Sign-up is closed on this site, so an invite would not work");
        }
        return issue(inviter);
    }

    /** The invites that are still waiting to be used. */
    public List<Invite> pending(User inviter) {
        checkMayInvite(inviter);
        return em.createQuery(
                        "select i from Invite i where i.admin = false and i.expiresAt > :now order by i.id desc",
                        Invite.class)
                .setParameter("now", clock.instant())
                .getResultList();
    }

    public void revoke(User inviter, long id) {
        checkMayInvite(inviter);
        em.createQuery("delete from Invite i where i.id = :id")
                .setParameter("id", id)
                .executeUpdate();
    }

    Issued issue(@Nullable User inviter) {
        String secret = Secrets.random(128);
        Invite invite = new Invite(secret, inviter, clock.instant());
        em.persist(invite);
        return new Issued(secret, invite.expiresAt());
    }

    Invite find(String secret) {
        return new Select<>(em, Invite.class)
                .where(
                        "e.secretHash = :hash and e.expiresAt > :now",
                        Map.of("hash", Secrets.hash(secret), "now", clock.instant()))
                .first()
                .orElseThrow(Invites::spent);
    }

    /** The count of deleted rows settles a race between two sign-ups. */
    void spend(Invite invite) {
        if (em.createQuery("delete from Invite i where i.id = :id")
                        .setParameter("id", invite.id())
                        .executeUpdate()
                == 0) {
            throw spent();
        }
    }

    void revokeSetUpLinks() {
        em.createQuery("delete from Invite i where i.admin = true").executeUpdate();
    }

    private static Refusal spent() {
        return new Refusal.SignUpClosed(
                "This invite is not valid: it has been used, has expired or is mistyped. Ask for a new one");
    }

    private static void checkMayInvite(User user) {
        if (!user.isAdmin()) {
            throw new Refusal.Denied("Only an admin can invite people");
        }
    }
}
