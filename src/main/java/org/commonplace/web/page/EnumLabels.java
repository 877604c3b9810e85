package org.commonplace.web.page;

import static org.commonplace.core.i18n.Message.msg;

import org.commonplace.core.entry.Visibility;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.notification.Topic;
import org.commonplace.core.settings.SignUpMode;

/** The labels that pages show for visibilities, notification topics and sign-up modes. */
public final class EnumLabels {

    private EnumLabels() {}

    public static Message of(Visibility visibility) {
        return switch (visibility) {
            case PUBLIC -> msg("Everyone");
            case UNLISTED -> msg("Anyone with the link");
            case MEMBERS -> msg("Members");
            case FOLLOWERS -> msg("Accepted followers");
            case PRIVATE -> msg("Only me");
            case GROUPS -> msg("Groups");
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
            case PUBLICATION -> msg("Someone I follow publishes");
        };
    }

    public static Message of(SignUpMode mode) {
        return switch (mode) {
            case OPEN -> msg("Anyone");
            case INVITE -> msg("People with an invite");
            case CLOSED -> msg("Nobody");
        };
    }
}
