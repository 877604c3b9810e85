package org.commonplace.core.notification;

/** The kinds of notification, each with its default channels. */
public enum Topic {
    MENTION(true, true),
    COMMENT(true, true),
    /** A comment under an entry that the member has commented on. */
    REPLY(true, false),
    LIKE(true, false),
    FOLLOW(true, true),
    ACCEPTANCE(true, false),
    /** A new entry from someone whom the member follows, or in one of their groups. On a private site it is any new entry. */
    PUBLICATION(false, false),
    /** Something that the member takes part in, such as an event, is about to happen. */
    REMINDER(true, false),
    /** Something that the member takes part in has changed. */
    CHANGE(true, false);

    private final boolean site;
    private final boolean mail;

    Topic(boolean site, boolean mail) {
        this.site = site;
        this.mail = mail;
    }

    /** Whether its sentences come from a blueprint, through {@link Notices}. */
    public boolean isNotice() {
        return this == REMINDER || this == CHANGE;
    }

    NotificationChannels defaultChannels() {
        return new NotificationChannels(site, mail);
    }
}
