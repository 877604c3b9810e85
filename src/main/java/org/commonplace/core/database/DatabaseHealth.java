package org.commonplace.core.database;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.util.logging.Level;
import java.util.logging.Logger;

/** Checks whether the database responds. */
@ApplicationScoped
public class DatabaseHealth {
    private static final Logger LOG = Logger.getLogger(DatabaseHealth.class.getName());

    @PersistenceContext
    EntityManager em;

    public boolean isReady() {
        try {
            em.createQuery("select u.id from User u where u.id = 0", Long.class).getResultList();
            return true;
        } catch (RuntimeException e) {
            LOG.log(Level.FINE, "The database does not answer", e);
            return false;
        }
    }
}
