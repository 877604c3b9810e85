package org.commonplace.core.account;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.Table;
import java.time.Instant;

/** Something that an admin did to another member's things. It names people as text, so that it outlives them. */
@Entity
@Table(name = "audit_events")
public class AuditEvent {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private String actor;

    @Column(nullable = false)
    private String action;

    @Column(nullable = false)
    private String subject;

    @Column(nullable = false)
    private Instant happenedAt;

    protected AuditEvent() {}

    public AuditEvent(User actor, String action, String subject, Instant now) {
        this.actor = actor.username();
        this.action = action;
        this.subject = subject;
        this.happenedAt = now;
    }
}
