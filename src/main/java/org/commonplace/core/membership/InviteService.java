package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Problems;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.group.GroupService;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.settings.SignUpMode;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.Texts;
import org.jspecify.annotations.Nullable;

/** Creates, revokes and redeems invites. */
@ApplicationScoped
@Transactional
public class InviteService {
    private static final int MAX_USES = 1000;
    private static final int MAX_LABEL_LENGTH = 80;

    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    @Inject
    SiteProfileService site;

    @Inject
    UserService users;

    @Inject
    AuditService audit;

    @Inject
    Mailer mailer;

    @Inject
    Jobs jobs;

    @Inject
    GroupService groups;

    record EmailedInvite(String email, User inviter, String secret) {}

    /** What an invite link allows: how many people can use it, and which groups they join. */
    public record Terms(String label, long uses, List<Long> groupIds) {
        public static final Terms FOR_ONE = new Terms("", 1, List.of());
        public static final Terms FOR_A_FAMILY = new Terms("", 25, List.of());
    }

    public record Created(long id, String secret, Instant expiresAt) {}

    public Created create(User inviter, Terms asked) {
        checkMayInvite(inviter);
        Terms terms = new Terms(
                Texts.oneLine(asked.label()),
                asked.uses(),
                asked.groupIds().stream().distinct().sorted().toList());
        new Problems()
                .checkLength(
                        terms.label(),
                        MAX_LABEL_LENGTH,
                        "label",
                        msg("The label cannot be longer than {limit} characters", MAX_LABEL_LENGTH))
                .check(
                        terms.uses() >= 1 && terms.uses() <= MAX_USES,
                        "uses",
                        msg("The number of uses must be a whole number from 1 to {limit}", MAX_USES))
                .refuseIfAny();
        groups.requireManagerOfAll(inviter, terms.groupIds());
        authorizeAndAudit(inviter, terms.uses() == 1 ? "by link" : "by link, for " + terms.uses() + " people");
        return issue(inviter, terms);
    }

    /** Returns the member who made the invite, unless it was the operator or is the set-up link. */
    public Optional<User> inviterOf(Invite invite) {
        return invite.createdBy().flatMap(users::byId);
    }

    /** Only the recipient sees the link, so signing up through it verifies the email address. */
    public void sendByEmail(User inviter, String address) {
        String email = address.strip();
        authorizeAndAudit(inviter, email);
        mailer.requireAvailable();
        Problems problems = new Problems();
        AccountValidator.checkEmail(email, problems);
        problems.refuseIfAny();
        if (users.byLogin(email).isPresent()) {
            throw new Refusal.Taken(problems.add("email", msg("That e-mail address already has an account")));
        }
        Invite invite = new Invite(inviter, email, Terms.FOR_ONE, clock.instant());
        invite.renew(clock.instant());
        em.persist(invite);
        jobs.add(AccountEmailSender.InviteEmailJob.TYPE, invite.id());
    }

    /** Lists the invites that have uses left and have not expired. */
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
        if (!delete(id)) {
            throw new Refusal.Missing();
        }
        audit.record(inviter, "invite.withdrawn", "invite " + id);
    }

    Created issue(@Nullable User inviter, Terms terms) {
        Invite invite = new Invite(inviter, "", terms, clock.instant());
        IssuedSecret secret = invite.renew(clock.instant());
        em.persist(invite);
        return new Created(invite.id(), secret.secret(), secret.expiresAt());
    }

    /** Gives the invite a new secret for its email. Returns empty if the invite has been revoked or used. */
    Optional<EmailedInvite> renew(long id) {
        return Optional.ofNullable(em.find(Invite.class, id))
                .map(invite -> new EmailedInvite(
                        invite.email(),
                        inviterOf(invite).orElseGet(User::operator),
                        invite.renew(clock.instant()).secret()));
    }

    /** Prevents a former admin from getting back in through an invite that they created. */
    void revokeAllCreatedBy(User inviter) {
        Queries.update(em, "delete from Invite i where i.createdBy = :id", Map.of("id", inviter.id()));
    }

    Invite find(String secret) {
        return new Select<>(em, Invite.class)
                .where(
                        "e.secretHash = :hash and e.expiresAt > :now",
                        Map.of("hash", Secrets.hash(secret), "now", clock.instant()))
                .first()
                .orElseThrow(InviteService::invalidInvite);
    }

    /** The update locks the row, so sign-ups at the same moment cannot exceed the number of uses. */
    void redeem(Invite invite) {
        Map<String, Long> id = Map.of("id", invite.id());
        if (Queries.update(
                        em, "update Invite i set i.usesLeft = i.usesLeft - 1 where i.id = :id and i.usesLeft > 0", id)
                == 0) {
            throw invalidInvite();
        }
        Queries.update(em, "delete from Invite i where i.id = :id and i.usesLeft = 0", id);
    }

    void addToGroups(Invite invite, User joiner) {
        if (!invite.groupIds().isEmpty()) {
            inviterOf(invite).ifPresent(inviter -> groups.addInvited(inviter, invite.groupIds(), joiner));
        }
    }

    void revokeSetUpLinks() {
        Queries.update(em, "delete from Invite i where i.admin = true", Map.of());
    }

    private boolean delete(long id) {
        return Queries.update(em, "delete from Invite i where i.id = :id", Map.of("id", id)) == 1;
    }

    private void authorizeAndAudit(User inviter, String subject) {
        checkMayInvite(inviter);
        if (site.signUpMode(site.load()) == SignUpMode.CLOSED) {
            throw new Refusal.SignUpClosed(msg("Sign-up is closed on this site, so an invite would not work"));
        }
        audit.record(inviter, "invite.made", subject);
    }

    private static Refusal invalidInvite() {
        return new Refusal.SignUpClosed(
                msg("This invite is not valid: it has been used, has expired or is mistyped. Ask for a new one"));
    }

    private static void checkMayInvite(User user) {
        if (!user.isAdmin()) {
            throw new Refusal.Denied(msg("Only an admin can invite people"));
        }
    }
}
