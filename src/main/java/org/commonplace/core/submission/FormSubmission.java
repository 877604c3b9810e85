package org.commonplace.core.submission;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.Credential;
import org.jspecify.annotations.Nullable;

/** The last form that a session submitted, and the redirect that it got. Its id is the session's id. */
@Entity
@Table(name = "submissions")
public class FormSubmission {
    @Id
    private long id;

    private String fingerprint;

    /** The redirect location, or null while the request is still being processed. */
    private @Nullable String location;

    /** The flash messages, separated by line breaks. */
    private String messages = "";

    protected FormSubmission() {}

    FormSubmission(Credential session, String fingerprint) {
        this.id = session.id();
        this.fingerprint = fingerprint;
    }

    boolean hasFingerprint(String other) {
        return fingerprint.equals(other);
    }

    public Optional<String> location() {
        return Optional.ofNullable(location);
    }

    public List<String> messages() {
        return messages.lines().toList();
    }
}
