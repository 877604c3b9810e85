package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Map;
import org.commonplace.core.account.AccountSignals.Followed;
import org.commonplace.core.account.AccountSignals.FollowerAccepted;
import org.commonplace.core.account.User;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.discussion.DiscussionSignals;
import org.commonplace.core.discussion.DiscussionSignals.Commented;
import org.commonplace.core.discussion.DiscussionSignals.Liked;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.EntrySignals;
import org.commonplace.core.entry.EntrySignals.EntryChanged;
import org.commonplace.core.entry.EntrySignals.EntryPublished;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.store.Condition;

/** Decides whom each event concerns. It runs inside the transaction that fires the event. */
@ApplicationScoped
public class Notifier {
    /** With more subscribers than this, a job tells them of a new entry, so that its author does not wait. */
    private static final int MAX_SUBSCRIBERS_IN_REQUEST = 20;

    @Inject
    NotificationWriter writer;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    Jobs jobs;

    @Inject
    SitePolicyService policies;

    void published(@Observes EntryPublished signal) {
        Entry entry = signal.entry();
        notifyMentioned(signal.text().mentions(), NotificationTrigger.of(entry));
        if (entry.collectionId().isEmpty()) {
            notifySubscribers(entry);
        }
    }

    void added(@Observes EntrySignals.AddedToCollection signal) {
        notifySubscribers(signal.entry());
    }

    /** On a private site, an entry that was first published to too few is announced when its author corrects that. */
    void widened(@Observes EntrySignals.AudienceWidened signal) {
        if (policies.current().isPrivate() && signal.entry().collectionId().isEmpty()) {
            notifySubscribers(signal.entry());
        }
    }

    private void notifySubscribers(Entry entry) {
        List<Long> subscribers = preferences.subscribersOf(entry, 0, MAX_SUBSCRIBERS_IN_REQUEST + 1);
        if (subscribers.size() > MAX_SUBSCRIBERS_IN_REQUEST) {
            jobs.add(PublicationNotificationJob.TYPE, entry.id());
        } else if (!subscribers.isEmpty()) {
            writer.writePublication(subscribers, entry);
        }
    }

    /** An edit may add a mention, or make the entry visible to a member whom it already mentions. */
    void changed(@Observes EntryChanged signal) {
        if (signal.entry().version() > 1) {
            notifyMentioned(signal.text().mentions(), NotificationTrigger.of(signal.entry()));
        }
    }

    void commented(@Observes Commented signal) {
        Entry entry = signal.comment().entry();
        NotificationTrigger trigger = new NotificationTrigger(signal.comment().author(), entry, signal.comment());
        notifyMentioned(signal.mentions(), trigger);
        notifyOne(entry.author(), Topic.COMMENT, trigger);
        writer.write(
                new Condition(
                        "e.id in (select c.author.id from Comment c where c.entry.id = :entry)",
                        Map.of("entry", entry.id())),
                Topic.REPLY,
                trigger);
    }

    void commentEdited(@Observes DiscussionSignals.CommentEdited signal) {
        Comment comment = signal.comment();
        notifyMentioned(signal.mentions(), new NotificationTrigger(comment.author(), comment.entry(), comment));
    }

    void liked(@Observes Liked signal) {
        notifyOne(signal.entry().author(), Topic.LIKE, new NotificationTrigger(signal.member(), signal.entry(), null));
    }

    void followed(@Observes Followed signal) {
        notifyOne(signal.followed(), Topic.FOLLOW, new NotificationTrigger(signal.follower(), null, null));
    }

    void accepted(@Observes FollowerAccepted signal) {
        notifyOne(signal.follower(), Topic.ACCEPTANCE, new NotificationTrigger(signal.followed(), null, null));
    }

    static Condition among(List<Long> members) {
        return new Condition("e.id in :members", Map.of("members", members));
    }

    private void notifyOne(User member, Topic topic, NotificationTrigger trigger) {
        if (member.id() != trigger.actor().id()) {
            writer.write(among(List.of(member.id())), topic, trigger);
        }
    }

    private void notifyMentioned(List<String> usernames, NotificationTrigger trigger) {
        if (!usernames.isEmpty()) {
            writer.write(new Condition("e.usernameKey in :names", Map.of("names", usernames)), Topic.MENTION, trigger);
        }
    }
}
