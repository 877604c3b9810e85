package org.commonplace.core.visit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;

/** Tells what is new for a member. Before their first visit, that is whatever was published since they joined. */
@ApplicationScoped
@Transactional
public class HomeVisitService {
    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    Clock clock;

    /** Records a visit, and returns the time of the one before. */
    public Instant visit(User member) {
        HomeVisit visit = find(member).orElseGet(() -> create(member));
        visit.advance(clock.instant());
        return visit.previousAt();
    }

    /** Returns what the last {@link #visit} returned, for the later pages of the same list. */
    public Instant previousVisit(User member) {
        return find(member).map(HomeVisit::previousAt).orElseGet(member::createdAt);
    }

    private Optional<HomeVisit> find(User member) {
        return Optional.ofNullable(em.find(HomeVisit.class, member.id()));
    }

    private HomeVisit create(User member) {
        users.lock(member);
        return find(member).orElseGet(() -> {
            HomeVisit first = new HomeVisit(member);
            em.persist(first);
            return first;
        });
    }
}
