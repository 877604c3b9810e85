package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import java.time.Clock;
import java.time.Duration;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.commonplace.core.account.User;
import org.commonplace.core.cache.Changes;
import org.commonplace.core.cache.Subject;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.entry.VisibilityRule;
import org.commonplace.core.job.Jobs;
import org.commonplace.core.mail.Mailer;
import org.commonplace.core.store.Batches;
import org.commonplace.core.store.Condition;
import org.commonplace.core.store.Queries;
import org.commonplace.core.store.Select;
import org.jspecify.annotations.Nullable;

/** Stores notifications and queues their emails. The number of statements does not depend on the number of recipients. */
@ApplicationScoped
public class NotificationWriter {
    /** A repeated follow or acceptance within this time causes no new notification, so that it cannot be used for spam. */
    private static final Duration REPEAT_INTERVAL = Duration.ofDays(1);

    /** What one member adds to one collection within this time is announced once. */
    private static final Duration ADDITION_INTERVAL = Duration.ofHours(1);

    private static final String INSERT =
            "insert into notifications (recipient_id, actor_id, topic, entry_id, comment_id, shown, unread, created_at, addition, message) values (?, ?, ?, ?, ?, ?, true, ?, ?, ?)";

    private static final String NO_BLOCK = """
            e.id not in (select ab.blockerId from Block ab where ab.blocked.id = :actor)
            and e.id not in (select ba.blocked.id from Block ba where ba.blockerId = :actor)""";

    @PersistenceContext
    EntityManager em;

    @Inject
    VisibilityRule rule;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    Mailer mailer;

    @Inject
    Jobs jobs;

    @Inject
    Clock clock;

    @Inject
    Changes changes;

    @Inject
    Event<NotificationsStored> stored;

    /** Tells subscribers of a new entry. One in a collection is announced as an addition to it, or by itself to those who cannot see the collection. */
    void writePublication(List<Long> subscribers, Entry entry) {
        Optional<Entry> collection = entry.collectionId().map(id -> em.find(Entry.class, id));
        if (collection.isEmpty()) {
            write(Notifier.among(subscribers), Topic.PUBLICATION, NotificationTrigger.of(entry));
            return;
        }
        NotificationTrigger addition = new NotificationTrigger(entry.author(), collection.get(), null, true);
        List<Long> untold = recipients(
                        Notifier.among(subscribers),
                        NotificationTrigger.of(entry),
                        recently(addition, collection.get()))
                .stream()
                .map(User::id)
                .toList();
        if (!untold.isEmpty()) {
            write(Notifier.among(untold), Topic.PUBLICATION, addition);
        }
        // An older entry has only been moved, which is no news to those who cannot see where to.
        if (!untold.isEmpty() && entry.date().isAfter(clock.instant().minus(ADDITION_INTERVAL))) {
            Condition told = recently(addition, collection.get());
            write(
                    new Select<>(em, User.class, "u")
                            .where("u.id in :untold", Map.of("untold", untold))
                            .where(notTold("u", told))
                            .includes("e.id"),
                    Topic.PUBLICATION,
                    NotificationTrigger.of(entry));
        }
    }

    /** Notifies those of the members {@code e} that the condition selects who may see the cause, want to, and have not been told yet. */
    void write(Condition candidates, Topic topic, NotificationTrigger trigger) {
        List<User> recipients = recipients(candidates, trigger, sameCause(topic, trigger));
        if (recipients.isEmpty()) {
            return;
        }
        Function<User, NotificationChannels> wanted = preferences.of(recipients, topic);
        Predicate<User> byMail =
                member -> wanted.apply(member).mail() && member.isEmailVerified() && mailer.isAvailable();
        Batches.execute(
                em,
                INSERT,
                recipients.stream()
                        .filter(member -> wanted.apply(member).site() || byMail.test(member))
                        .map(member ->
                                row(member, topic, trigger, wanted.apply(member).site()))
                        .toList());
        List<Long> mailed = recipients.stream().filter(byMail).map(User::id).toList();
        if (!mailed.isEmpty()) {
            jobs.addAll(
                    NotificationEmailJob.TYPE,
                    new Select<>(em, Notification.class, "n")
                            .where(newRows(topic, trigger, mailed))
                            .values("id", Long.class));
        }
        List<Long> shown = recipients.stream()
                .filter(member -> wanted.apply(member).site())
                .map(User::id)
                .toList();
        if (!shown.isEmpty()) {
            changes.invalidate(Subject.NOTIFICATIONS, shown);
            stored.fire(new NotificationsStored(newRows(topic, trigger, shown)));
        }
    }

    /** None of the recipients had such a notification before, so this finds exactly the new rows. */
    private Condition newRows(Topic topic, NotificationTrigger trigger, List<Long> recipients) {
        Map<String, Object> values = new HashMap<>(Map.of("recipients", recipients));
        return new Condition(
                "n.recipientId in :recipients and " + Queries.bind(sameCause(topic, trigger), values), values);
    }

    private List<User> recipients(Condition candidates, NotificationTrigger trigger, Condition told) {
        Select<User> members = new Select<>(em, User.class)
                .where(candidates)
                .where(
                        "e.disabled = false and " + (trigger.message().isEmpty() ? "e.id <> :actor and " : "")
                                + NO_BLOCK,
                        Map.of("actor", trigger.actor().id()))
                .where(notTold("e", told));
        Entry entry = trigger.entry();
        return (entry == null ? members : members.where(rule.readersOf(entry))).all();
    }

    private static Condition notTold(String member, Condition told) {
        return new Condition(
                "not exists (select n.id from Notification n where n.recipientId = " + member + ".id and " + told.hql()
                        + ")",
                told.values());
    }

    /** Selects the recent announcements of the collection, and of the entries in it, by the same member. */
    private Condition recently(NotificationTrigger trigger, Entry collection) {
        return new Condition(
                "n.actor.id = :actor and n.topic = :topic and n.createdAt > :since and exists (select t.id from Entry t where t.id = n.entry.id and (t.id = :collection or t.collectionId = :collection))",
                Map.of(
                        "actor",
                        trigger.actor().id(),
                        "topic",
                        Topic.PUBLICATION,
                        "since",
                        clock.instant().minus(ADDITION_INTERVAL),
                        "collection",
                        collection.id()));
    }

    /** A member is notified only once of a comment, or of an entry that mentions them, under the first topic that they have turned on. */
    private Condition sameCause(Topic topic, NotificationTrigger trigger) {
        long actor = trigger.actor().id();
        if (trigger.entry() != null && topic.isNotice()) {
            return new Condition(
                    "n.entry.id = :entry and n.message = :message",
                    Map.of("entry", trigger.entry().id(), "message", trigger.message()));
        }
        if (trigger.comment() != null) {
            return new Condition(
                    "n.comment.id = :comment",
                    Map.of("comment", trigger.comment().id()));
        }
        if (trigger.entry() != null && trigger.addition()) {
            return recently(trigger, trigger.entry());
        }
        if (trigger.entry() != null) {
            return new Condition(
                    "n.actor.id = :actor and n.entry.id = :entry and n.comment.id is null and n.topic in :topics",
                    Map.of("actor", actor, "entry", trigger.entry().id(), "topics", EnumSet.of(topic, Topic.MENTION)));
        }
        return new Condition(
                "n.actor.id = :actor and n.topic = :topic and n.createdAt > :since",
                Map.of("actor", actor, "topic", topic, "since", clock.instant().minus(REPEAT_INTERVAL)));
    }

    private List<@Nullable Object> row(User recipient, Topic topic, NotificationTrigger trigger, boolean shown) {
        return Arrays.<@Nullable Object>asList(
                recipient.id(),
                trigger.actor().id(),
                topic.name(),
                trigger.entry() == null ? null : trigger.entry().id(),
                trigger.comment() == null ? null : trigger.comment().id(),
                shown,
                clock.instant(),
                trigger.addition(),
                trigger.message());
    }
}
