package org.commonplace.core.discussion;

import java.util.List;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;
import org.commonplace.core.entry.Entry;

/** The CDI events about comments and likes. Each is fired inside the transaction that causes it. */
@ExtensionApi
public final class DiscussionSignals {
    private DiscussionSignals() {}

    /** The mentions are user names. */
    public record Commented(Comment comment, List<String> mentions) {}

    public record CommentEdited(Comment comment, List<String> mentions) {}

    public record CommentRemoved(Comment comment) {}

    public record Liked(Entry entry, User member) {}

    public record Unliked(Entry entry, User member) {}
}
