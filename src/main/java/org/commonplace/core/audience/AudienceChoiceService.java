package org.commonplace.core.audience;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.cache.SubjectCache;
import org.commonplace.core.entry.Audience;
import org.commonplace.core.group.GroupQueryService;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;

/** Remembers each member's last choice of audience, so that no form starts wider than that. */
@ApplicationScoped
public class AudienceChoiceService {
    @PersistenceContext
    EntityManager em;

    @Inject
    SitePolicyService policy;

    @Inject
    GroupQueryService groups;

    @Inject
    Changes changes;

    private final SubjectCache<Long, Optional<Audience>> lastChoices = new SubjectCache<>(5_000, (member, last) -> 1);

    /** Returns the site's default, unless that has readers whom the member's last choice left out. */
    public Audience startingAudience(User member) {
        Audience usual = Audience.defaultOf(policy.current());

        Optional<SubjectCache.Version> version = changes.versionOf(Subject.AUDIENCE_CHOICE, Changes.Reach.ACCESS)
                .filter(unused -> !changes.isInTransaction());
        return lastChoices
                .get(member.id(), version, member.id(), () -> last(choicesOf(member)))
                .map(last -> last.retainGroups(id -> groups.isMember(member, id)))
                .filter(last -> !last.includes(usual))
                .orElse(usual);
    }

    @Transactional(Transactional.TxType.MANDATORY)
    public void remember(User member, Audience audience) {
        List<AudienceChoice> earlier = choicesOf(member);
        if (last(earlier).filter(audience::hasSameReaders).isEmpty()) {
            Queries.update(em, "delete from AudienceChoice c where c.userId = :member", Map.of("member", member.id()));
            em.persist(new AudienceChoice(member, audience));
            changes.invalidate(Subject.AUDIENCE_CHOICE, member.id());
        }
    }

    private List<AudienceChoice> choicesOf(User member) {
        return new Select<>(em, AudienceChoice.class)
                .where("e.userId = :member", Map.of("member", member.id()))
                .all();
    }

    private static Optional<Audience> last(List<AudienceChoice> choices) {
        return choices.stream().reduce((earlier, later) -> later).map(AudienceChoice::audience);
    }
}
