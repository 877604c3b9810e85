package org.commonplace.web.page;

import org.commonplace.core.entry.Visibility;

/** The words that pages use for an entry's settings. */
public final class Labels {

    private Labels() {}

    public static String of(Visibility visibility) {
        return switch (visibility) {
            case PUBLIC -> "Everyone";
            case UNLISTED -> "Anyone with the link";
            case MEMBERS -> "Members";
            case FOLLOWERS -> "Accepted followers";
            case PRIVATE -> "Only me";
        };
    }
}
