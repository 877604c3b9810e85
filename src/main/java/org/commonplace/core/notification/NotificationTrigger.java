package org.commonplace.core.notification;

import org.commonplace.core.account.User;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** The cause of a notification: the member who acted, and the entry or comment involved, if any. */
record NotificationTrigger(
        User actor, @Nullable Entry entry, @Nullable Comment comment) {
    static NotificationTrigger of(Entry published) {
        return new NotificationTrigger(published.author(), published, null);
    }
}
