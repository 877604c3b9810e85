package org.commonplace.core.notification;

import org.commonplace.core.account.User;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** The cause of a notification: the member who acted, and the entry or comment involved, if any. For an addition, the entry is the collection. Only a notice has a message. */
record NotificationTrigger(
        User actor, @Nullable Entry entry, @Nullable Comment comment, boolean addition, String message) {
    NotificationTrigger(User actor, @Nullable Entry entry, @Nullable Comment comment, boolean addition) {
        this(actor, entry, comment, addition, "");
    }

    NotificationTrigger(User actor, @Nullable Entry entry, @Nullable Comment comment) {
        this(actor, entry, comment, false);
    }

    static NotificationTrigger of(Entry published) {
        return new NotificationTrigger(published.author(), published, null);
    }
}
