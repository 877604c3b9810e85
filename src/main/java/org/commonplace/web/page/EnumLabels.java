package org.commonplace.web.page;

import org.commonplace.core.entry.Visibility;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.settings.SignUpMode;

/** The labels that pages show for visibilities, notification topics and sign-up modes. */
public final class EnumLabels {

    private EnumLabels() {}

    public static String of(Visibility visibility) {
        return switch (visibility) {
            case PUBLIC -> "Everyone";
            case UNLISTED -> "Anyone with the link";
            case MEMBERS -> "Members";
            case FOLLOWERS -> "Accepted followers";
            case PRIVATE -> "Only me";
        };
    }

    public static String of(Topic topic) {
        return switch (topic) {
            case MENTION -> "Someone mentions me";
            case COMMENT -> "A comment on something of mine";
            case REPLY -> "A comment where I have commented";
            case LIKE -> "Someone likes something of mine";
            case FOLLOW -> "Someone follows me";
            case ACCEPTANCE -> "I am accepted as a follower";
            case PUBLICATION -> "Someone I follow publishes";
        };
    }

    public static String of(SignUpMode mode) {
        return switch (mode) {
            case OPEN -> "Anyone";
            case INVITE -> "People with an invite";
            case CLOSED -> "Nobody";
        };
    }
}
