package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.persistence.EntityManager;
import jakarta.persistence.PersistenceContext;
import jakarta.transaction.Transactional;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.store.Queries;

/**
 * Notifies members with a blueprint's own sentence about an entry: on the site, by push message and by email, as each of them has chosen.
 * Only those whose lists show the entry are told. Call it in the transaction that makes the change.
 *
 * <p>The sentence is translated when it is shown. Its arguments may be strings, whole numbers, {@code LocalDate}s, {@code LocalDateTime}s
 * and the entry itself, which stands for the title that it has by then.
 */
@ExtensionApi
@ApplicationScoped
@Transactional
public class Notices {
    @PersistenceContext
    EntityManager em;

    @Inject
    NotificationWriter writer;

    public void remind(Collection<User> members, Entry entry, Message sentence) {
        send(members, Topic.REMINDER, entry, sentence);
    }

    public void tellOfChange(Collection<User> members, Entry entry, Message sentence) {
        send(members, Topic.CHANGE, entry, sentence);
    }

    /** A notice replaces an equal earlier one, so that several edits leave one line in a member's list. */
    private void send(Collection<User> members, Topic topic, Entry entry, Message sentence) {
        String message = StoredMessage.write(sentence);
        List<Long> ids = members.stream().map(User::id).distinct().toList();
        if (!ids.isEmpty()) {
            Queries.update(
                    em,
                    "delete from Notification n where n.entry.id = :entry and n.message = :message and n.recipientId in :ids",
                    Map.of("entry", entry.id(), "message", message, "ids", ids));
            writer.write(
                    Notifier.among(ids), topic, new NotificationTrigger(entry.author(), entry, null, false, message));
        }
    }
}
