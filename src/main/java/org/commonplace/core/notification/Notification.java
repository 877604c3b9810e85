package org.commonplace.core.notification;

import static org.commonplace.core.i18n.Message.msg;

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
import org.commonplace.core.i18n.Message;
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

    /** Whether the actor added to the entry, which is a collection, instead of publishing it. */
    @Column(nullable = false)
    private boolean addition;

    /** A blueprint's sentence, as {@link StoredMessage} writes it. It is empty unless the topic is a notice. */
    private String message;

    private boolean unread;
    private Instant createdAt;

    protected Notification() {}

    public Message sentence() {
        String name = actor.name();
        return switch (topic) {
            case MENTION -> msg("{name} mentioned you in “{title}”", name, heading());
            case COMMENT -> msg("{name} commented on “{title}”", name, heading());
            case REPLY ->
                comment().flatMap(Comment::replyTo).isPresent()
                        ? msg("{name} answered a comment on “{title}”", name, heading())
                        : msg("{name} also commented on “{title}”", name, heading());
            case LIKE -> msg("{name} liked “{title}”", name, heading());
            case FOLLOW -> msg("{name} followed you", name);
            case ACCEPTANCE -> msg("{name} accepted you as a follower", name);
            case PUBLICATION ->
                addition
                        ? msg("{name} added photos to “{title}”", name, heading())
                        : msg("{name} published “{title}”", name, heading());
            case REMINDER, CHANGE -> StoredMessage.read(message, heading());
        };
    }

    /** Returns the start of the comment or the entry that it is about, unless the recipient wrote that or has a notice of it. */
    public Optional<String> excerpt() {
        return comment()
                .map(Comment::excerpt)
                .or(() -> entry().filter(subject -> topic != Topic.LIKE && !topic.isNotice())
                        .map(Entry::summary));
    }

    /** An entry with no title and no text is named by its kind, which is translated. */
    private Object heading() {
        Entry subject = entry().orElseThrow();
        return subject.title().isEmpty() && subject.summary().isEmpty()
                ? Message.lookUp(subject.heading())
                : subject.heading();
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
