package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.msg;

import org.commonplace.core.digest.DigestFrequency;
import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.settings.SignUpMode;

/** The labels that pages show for visibilities, notification topics, sign-up modes and digests. */
public final class EnumLabels {

    private EnumLabels() {}

    /** The short label, for a badge. */
    public static Message of(Visibility visibility) {
        return switch (visibility) {
            case PUBLIC -> msg("Public");
            case UNLISTED -> msg("Anyone with the link");
            case MEMBERS -> msg("Members");
            case FOLLOWERS -> msg("Accepted followers");
            case GROUPS -> msg("Groups");
            case PRIVATE -> msg("Only me");
        };
    }

    /** The full label, for an author who is choosing. */
    public static Message choice(Visibility visibility) {
        return switch (visibility) {
            case PUBLIC -> msg("Public: anyone on the internet");
            case UNLISTED -> msg("Anyone who has the link");
            case MEMBERS -> msg("All members of this site");
            case FOLLOWERS -> msg("Followers whom I have accepted");
            case GROUPS -> msg("Only the groups that I choose");
            case PRIVATE -> msg("Only me");
        };
    }

    public static Message of(Topic topic) {
        return switch (topic) {
            case MENTION -> msg("Someone mentions me");
            case COMMENT -> msg("A comment on something of mine");
            case REPLY -> msg("A comment where I have commented");
            case LIKE -> msg("Someone likes something of mine");
            case FOLLOW -> msg("Someone follows me");
            case ACCEPTANCE -> msg("I am accepted as a follower");
            case PUBLICATION -> msg("Someone I follow publishes, or something is shared with a group of mine");
            case REMINDER -> msg("Something that I take part in is about to happen");
            case CHANGE -> msg("Something that I take part in changes");
        };
    }

    public static Message of(SignUpMode mode) {
        return switch (mode) {
            case OPEN -> msg("Anyone");
            case INVITE -> msg("People with an invite");
            case CLOSED -> msg("Nobody");
        };
    }

    public static Message of(DigestFrequency frequency) {
        return switch (frequency) {
            case DAILY -> msg("Every morning");
            case WEEKLY -> msg("Every Sunday morning");
            case NEVER -> msg("Never");
        };
    }
}
