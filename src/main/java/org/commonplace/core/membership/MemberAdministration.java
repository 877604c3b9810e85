package org.commonplace.core.membership;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.AccountSignals.MemberChanged;
import org.commonplace.core.account.AccountSignals.MemberDeleted;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.IssuedSecret;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.audit.AuditService;
import org.commonplace.core.site.SiteProfileService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Promotes, disables and deletes members, and keeps the site from losing its last admin. */
@ApplicationScoped
@Transactional
public class MemberAdministration {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    CredentialService credentials;

    @Inject
    AccountLinkService links;

    @Inject
    InviteService invites;

    @Inject
    SiteProfileService site;

    @Inject
    AuditService audit;

    @Inject
    Event<Object> signals;

    /** Applies the values that are present. Disabling a member revokes their sessions and tokens, and keeps their content. */
    public User change(User admin, User member, Optional<Boolean> isAdmin, Optional<Boolean> disabled) {
        User current = lockSiteAndMember(member);
        boolean wasActiveAdmin = current.isActiveAdmin();
        isAdmin.filter(wanted -> wanted != current.isAdmin()).ifPresent(wanted -> {
            current.setAdmin(wanted);
            if (wanted) {
                invites.revokeSetUpLinks();
            }
            audit.record(admin, wanted ? "member.promoted" : "member.demoted", current.username());
        });
        disabled.filter(wanted -> wanted != current.isDisabled()).ifPresent(wanted -> {
            current.setDisabled(wanted);
            credentials.revokeAll(current);
            links.expireAllFor(current);
            audit.record(admin, wanted ? "member.disabled" : "member.enabled", current.username());
        });
        if (wasActiveAdmin && !current.isActiveAdmin()) {
            requireAnotherAdmin(current);
            invites.revokeAllCreatedBy(current);
            links.expireAllIssuedBy(current);
        }
        signals.fire(new MemberChanged(current));
        return current;
    }

    /** Deletes the member and all their content. The actor is an admin or the member. */
    public void delete(User actor, User member) {
        User current = lockSiteAndMember(member);
        if (current.isActiveAdmin()) {
            requireAnotherAdmin(current);
        }
        audit.record(actor, "member.deleted", current.username());
        signals.fire(new MemberDeleted(current));
        em.flush(); // Rows that observers removed must be deleted before the database cascade deletes them.
        Queries.update(em, "delete from User u where u.id = :id", Map.of("id", current.id()));
    }

    /** Revokes the member's sessions and tokens. They can sign in again. */
    public void signOutEverywhere(User admin, User member) {
        credentials.revokeAll(users.lock(member));
        audit.record(admin, "member.signed_out", member.username());
    }

    /** Issues a link that an admin passes on, so it lasts longer than an emailed one. It is also used to invite an imported author. */
    public IssuedSecret issueResetLink(User admin, User member) {
        if (member.isDisabled()) {
            throw new Refusal.Conflict(msg("{name} is disabled, so a reset link would not work", member.name()));
        }
        audit.record(admin, "member.reset_link", member.username());
        return links.issue(member, AccountLink.Purpose.RESET, Duration.ofDays(member.isDormant() ? 7 : 1), admin);
    }

    /** Locks the site's row first, because otherwise two admins could remove each other at the same time. */
    private User lockSiteAndMember(User member) {
        site.lock();
        return users.lock(member);
    }

    private void requireAnotherAdmin(User leaving) {
        long others = new Select<>(em, User.class)
                .where(
                        "e.admin = true and e.disabled = false and e.passwordHash <> '' and e.id <> :id",
                        Map.of("id", leaving.id()))
                .count();
        if (others == 0) {
            throw new Refusal.Conflict(
                    msg("{name} is the last admin. Make someone else an admin first", leaving.name()));
        }
    }
}
