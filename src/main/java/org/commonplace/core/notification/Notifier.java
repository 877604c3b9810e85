package org.commonplace.core.notification;

import static java.util.Objects.requireNonNull;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import org.commonplace.core.account.AccountSignals.Followed;
import org.commonplace.core.account.AccountSignals.FollowerAccepted;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.discussion.CommentService;
import org.commonplace.core.discussion.DiscussionSignals.Commented;
import org.commonplace.core.discussion.DiscussionSignals.Liked;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntryFilter;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.entry.EntrySignals.EntryPublished;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.social.BlockService;
import org.commonplace.core.store.Select;

/** Creates notifications and email jobs from domain events, inside the transaction that fires each event. */
@ApplicationScoped
public class Notifier {
    /** A repeated follow or acceptance within this time causes no new notification, so that it cannot be used for spam. */
    private static final Duration REPEAT_INTERVAL = Duration.ofDays(1);

    @PersistenceContext
    EntityManager em;

    @Inject
    UserService users;

    @Inject
    BlockService blocks;

    @Inject
    Entries entries;

    @Inject
    CommentService comments;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    Mailer mailer;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    void published(@Observes EntryPublished signal) {
        NotificationTrigger trigger = new NotificationTrigger(signal.entry().author(), signal.entry(), null);
        notifyRecipients(users.byUsernames(signal.text().mentions()), Topic.MENTION, trigger);
        notifyRecipients(preferences.subscribersOf(trigger.actor()), Topic.PUBLICATION, trigger);
    }

    /** An edit may add a mention, or make the entry visible to a member whom it already mentions. */
    void changed(@Observes EntryChanged signal) {
        notifyRecipients(
                users.byUsernames(signal.text().mentions()),
                Topic.MENTION,
                new NotificationTrigger(signal.entry().author(), signal.entry(), null));
    }

    void commented(@Observes Commented signal) {
        Entry entry = signal.comment().entry();
        NotificationTrigger trigger = new NotificationTrigger(signal.comment().author(), entry, signal.comment());
        notifyRecipients(users.byUsernames(signal.mentions()), Topic.MENTION, trigger);
        notifyRecipients(List.of(entry.author()), Topic.COMMENT, trigger);
        notifyRecipients(comments.commentersOf(entry), Topic.REPLY, trigger);
    }

    void liked(@Observes Liked signal) {
        notifyRecipients(
                List.of(signal.entry().author()),
                Topic.LIKE,
                new NotificationTrigger(signal.member(), signal.entry(), null));
    }

    void followed(@Observes Followed signal) {
        notifyRecipients(
                List.of(signal.followed()), Topic.FOLLOW, new NotificationTrigger(signal.follower(), null, null));
    }

    void accepted(@Observes FollowerAccepted signal) {
        notifyRecipients(
                List.of(signal.follower()), Topic.ACCEPTANCE, new NotificationTrigger(signal.followed(), null, null));
    }

    private void notifyRecipients(List<User> recipients, Topic topic, NotificationTrigger trigger) {
        for (User recipient : recipients) {
            if (mayBeNotified(recipient, trigger) && !wasAlreadyNotified(recipient, topic, trigger)) {
                NotificationChannels wanted =
                        requireNonNull(preferences.of(recipient).get(topic));
                boolean mail = wanted.mail() && recipient.isEmailVerified() && mailer.isAvailable();
                if (wanted.site() || mail) {
                    deliver(new Notification(recipient, topic, trigger, wanted.site(), clock.instant()), mail);
                }
            }
        }
    }

    private void deliver(Notification notification, boolean mail) {
        em.persist(notification);
        if (mail) {
            jobs.add(NotificationEmailJob.TYPE, notification.id());
        }
    }

    private boolean mayBeNotified(User recipient, NotificationTrigger trigger) {
        Entry entry = trigger.entry();
        if (recipient.id() == trigger.actor().id()
                || recipient.isDisabled()
                || blocks.existsBetween(recipient, trigger.actor())) {
            return false;
        }
        return entry == null
                || entries.listed(Viewer.of(recipient), EntryFilter.PUBLISHED)
                                .where("e.id = :id", Map.of("id", entry.id()))
                                .count()
                        > 0;
    }

    /** A member is notified only once of a comment, or of an entry that mentions them, under the first topic that they have turned on. */
    private boolean wasAlreadyNotified(User recipient, Topic topic, NotificationTrigger trigger) {
        Select<Notification> earlier = new Select<>(em, Notification.class)
                .where(
                        "e.actor.id = :actor and e.recipientId = :recipient",
                        Map.of("actor", trigger.actor().id(), "recipient", recipient.id()));
        if (trigger.comment() != null) {
            earlier.where(
                    "e.comment.id = :comment",
                    Map.of("comment", trigger.comment().id()));
        } else if (trigger.entry() != null) {
            earlier.where(
                    "e.entry.id = :entry and e.comment.id is null and e.topic in :topics",
                    Map.of("entry", trigger.entry().id(), "topics", EnumSet.of(topic, Topic.MENTION)));
        } else {
            earlier.where(
                    "e.topic = :topic and e.createdAt > :since",
                    Map.of("topic", topic, "since", clock.instant().minus(REPEAT_INTERVAL)));
        }
        return earlier.count() > 0;
    }
}
