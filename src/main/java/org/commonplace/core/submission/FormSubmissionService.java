package org.commonplace.core.submission;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.UserService;
import org.commonplace.core.store.Queries;

/** Detects duplicate form submissions, even when the two requests reach different nodes. */
@ApplicationScoped
@Transactional
public class FormSubmissionService {
    private static final String WHERE_SAME_SUBMISSION = " where s.id = :id and s.fingerprint = :fingerprint";

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    /** Returns the earlier submission of the same form, if any. Otherwise the caller must call {@link #complete} or {@link #discard}. */
    public Optional<FormSubmission> begin(Credential session, String fingerprint) {
        users.lock(session.user());
        Optional<FormSubmission> earlier = Optional.ofNullable(em.find(FormSubmission.class, session.id()))
                .filter(last -> last.hasFingerprint(fingerprint));
        if (earlier.isEmpty()) {
            em.merge(new FormSubmission(session, fingerprint));
        }
        return earlier;
    }

    public void complete(Credential session, String fingerprint, String location, List<String> messages) {
        Queries.update(
                em,
                "update FormSubmission s set s.location = :location, s.messages = :messages" + WHERE_SAME_SUBMISSION,
                Map.of(
                        "id",
                        session.id(),
                        "fingerprint",
                        fingerprint,
                        "location",
                        location,
                        "messages",
                        String.join("\n", messages)));
    }

    public void discard(Credential session, String fingerprint) {
        Queries.update(
                em,
                "delete from FormSubmission s" + WHERE_SAME_SUBMISSION,
                Map.of("id", session.id(), "fingerprint", fingerprint));
    }
}
