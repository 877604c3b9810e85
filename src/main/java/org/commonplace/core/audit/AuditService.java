package org.commonplace.core.audit;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.time.Clock;
import org.commonplace.core.account.User;
import org.commonplace.core.store.Cursor;
import org.commonplace.core.store.Listing;
import org.commonplace.core.store.Paging;
import org.commonplace.core.store.Select;

/** Writes and lists the audit log of admin actions. */
@ApplicationScoped
@Transactional
public class AuditService {
    @PersistenceContext
    EntityManager em;

    @Inject
    Clock clock;

    /** Must run in the transaction of the action, so that the action and its log entry are committed together. */
    @Transactional(Transactional.TxType.MANDATORY)
    public void record(User actor, String action, String subject) {
        em.persist(new AuditEvent(actor, action, subject, clock.instant()));
    }

    public Listing<AuditEvent> list(Paging paging) {
        return new Select<>(em, AuditEvent.class)
                .page(paging, "happenedAt", event -> new Cursor(event.happenedAt(), event.id()));
    }
}
