package org.example.lab;

import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.servlet.annotation.WebServlet;
import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.time.Duration;
import java.time.Instant;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.store.TransactionRunner;

/** Makes a member's sign-ins an hour older, so that a test need not wait for a sign-in to stop being recent. */
@WebServlet("/lab/age-sessions")
public class SessionAger extends HttpServlet {
    @PersistenceContext
    EntityManager em;

    @Inject
    TransactionRunner transactions;

    @Inject
    Changes changes;

    @Override
    protected void doPost(HttpServletRequest request, HttpServletResponse response) {
        transactions.run(() -> {
            em.createQuery(
                            "update Credential c set c.signedInAt = :time where c.user.id in (select u.id from User u where u.username = :name)")
                    .setParameter("time", Instant.now().minus(Duration.ofHours(1)))
                    .setParameter("name", request.getQueryString())
                    .executeUpdate();
            changes.invalidate(Changes.Reach.ACCESS);
        });
        response.setStatus(204);
    }
}
