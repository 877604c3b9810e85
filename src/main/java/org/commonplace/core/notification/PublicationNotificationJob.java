package org.commonplace.core.notification;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.List;
import org.commonplace.core.entry.Entries;
import org.commonplace.core.entry.Entry;
import org.commonplace.core.job.JobHandler;
import org.commonplace.core.store.TransactionRunner;

/** Tells many subscribers of a new entry, in short transactions. A second run skips those whom the first has told. */
@ApplicationScoped
public class PublicationNotificationJob implements JobHandler {
    static final String TYPE = "notify.publication";
    private static final int BATCH_SIZE = 100;

    @Inject
    Entries entries;

    @Inject
    NotificationPreferenceService preferences;

    @Inject
    NotificationWriter writer;

    @Inject
    TransactionRunner transactions;

    @Override
    public String type() {
        return TYPE;
    }

    @Override
    public void run(String entryId) {
        List<Long> told = List.of(0L);
        while (!told.isEmpty()) {
            long after = told.get(told.size() - 1);
            told = transactions.call(() -> entries.lock(Long.parseLong(entryId))
                    .map(entry -> tellNext(entry, after))
                    .orElse(List.of()));
        }
    }

    private List<Long> tellNext(Entry locked, long after) {
        List<Long> subscribers = preferences.subscribersOf(locked, after, BATCH_SIZE);
        if (!subscribers.isEmpty()) {
            writer.writePublication(subscribers, locked);
        }
        return subscribers;
    }
}
