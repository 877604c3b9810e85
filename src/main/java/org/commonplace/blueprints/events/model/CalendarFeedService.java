package org.commonplace.blueprints.events.model;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.MemberLocks;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Select;
import org.commonplace.core.text.Texts;

/** Gives out and checks the secrets of members' calendar feeds. */
@ApplicationScoped
@Transactional
public class CalendarFeedService {
    @PersistenceContext
    EntityManager em;

    @Inject
    MemberLocks members;

    /** Makes the token when it is first asked for. */
    public UUID tokenOf(User member) {
        members.lock(member);
        return Optional.ofNullable(em.find(CalendarFeed.class, member.id()))
                .map(CalendarFeed::token)
                .orElseGet(() -> replaceToken(member));
    }

    public UUID replaceToken(User member) {
        return em.merge(new CalendarFeed(members.lock(member))).token();
    }

    public User ownerOf(String token) {
        return Texts.uuid(token)
                .flatMap(uuid -> new Select<>(em, User.class)
                        .where(
                                "e.disabled = false and e.id in (select f.id from CalendarFeed f where f.token = :token)",
                                Map.of("token", uuid))
                        .first())
                .orElseThrow(Refusal.Missing::new);
    }
}
