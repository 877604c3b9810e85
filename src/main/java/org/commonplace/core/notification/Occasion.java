package org.commonplace.core.notification;

import org.commonplace.core.account.User;
import org.commonplace.core.discussion.Comment;
import org.commonplace.core.entry.Entry;
import org.jspecify.annotations.Nullable;

/** Who did something, and to what. */
record Occasion(User actor, @Nullable Entry entry, @Nullable Comment comment) {}
