package org.commonplace.core.notification;

import jakarta.persistence.Column;
import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.ManyToOne;
import jakarta.persistence.Table;
import java.time.Instant;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** A notification of another member's action. It stores no text of the entry, so it shows only what the recipient may see now. */
@Entity
@Table(name = "notifications")
public class Notification {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    private long id;

    @Column(nullable = false)
    private long recipientId;

    @ManyToOne(optional = false)
    private User actor;

    @Enumerated(EnumType.STRING)
    private Topic topic;

    @ManyToOne
    private @Nullable Entry entry;

    @ManyToOne
    private @Nullable Comment comment;

    /** False if the notification is only emailed and not shown on the site. */
    @Column(nullable = false)
    private boolean shown;

    private boolean unread = true;
    private Instant createdAt;

    protected Notification() {}

    Notification(User recipient, Topic topic, NotificationTrigger trigger, boolean shown, Instant now) {
        this.recipientId = recipient.id();
        this.topic = topic;
        this.actor = trigger.actor();
        this.entry = trigger.entry();
        this.comment = trigger.comment();
        this.shown = shown;
        this.createdAt = now;
    }

    public String sentence() {
        return actor.name() + " " + topic.verb() + (entry == null ? "" : " “" + entry.heading() + "”");
    }

    public long id() {
        return id;
    }

    public User actor() {
        return actor;
    }

    public Topic topic() {
        return topic;
    }

    public Optional<Entry> entry() {
        return Optional.ofNullable(entry);
    }

    public Optional<Comment> comment() {
        return Optional.ofNullable(comment);
    }

    public boolean isUnread() {
        return unread;
    }

    public Instant createdAt() {
        return createdAt;
    }
}
