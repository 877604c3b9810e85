package org.commonplace.core.audit;

import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;
import org.commonplace.core.account.User;

/** An admin action in the audit log. It stores user names as text, so that it remains after the accounts are deleted. */
@Entity
@Table(name = "audit_events")
public class AuditEvent {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    private String actor;

    private String action;

    private String subject;

    private Instant happenedAt;

    protected AuditEvent() {}

    AuditEvent(User actor, String action, String subject, Instant now) {
        this.actor = actor.username();
        this.action = action;
        this.subject = subject;
        this.happenedAt = now;
    }

    public long id() {
        return id;
    }

    public String actor() {
        return actor;
    }

    public boolean isByOperator() {
        return actor.equals(User.OPERATOR);
    }

    public String action() {
        return action;
    }

    public String subject() {
        return subject;
    }

    public Instant happenedAt() {
        return happenedAt;
    }
}
