package org.commonplace.core.account;

import jakarta.persistence.Entity;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The last form that a session sent, and where it led. It has the session's id. */
@Entity
@Table(name = "submissions")
public class Submission {
    @Id
    private long id;

    private String fingerprint;

    /** Null until it has been answered. */
    private @Nullable String location;

    /** With a line break between them. */
    private String messages = "";

    protected Submission() {}

    Submission(Credential session, String fingerprint) {
        this.id = session.id();
        this.fingerprint = fingerprint;
    }

    boolean has(String other) {
        return fingerprint.equals(other);
    }

    public Optional<String> location() {
        return Optional.ofNullable(location);
    }

    public List<String> messages() {
        return messages.lines().toList();
    }
}
