package org.commonplace.core.notification;

/** The kinds of notification, each with its default channels. */
public enum Topic {
    MENTION("mentioned you in", true, true),
    COMMENT("commented on", true, true),
    /** A comment under an entry that the member has commented on. */
    REPLY("also commented on", true, false),
    LIKE("liked", true, false),
    FOLLOW("followed you", true, true),
    ACCEPTANCE("accepted you as a follower", true, false),
    /** A new entry from someone whom the member follows. */
    PUBLICATION("published", false, false);

    private final String verb;
    private final boolean site;
    private final boolean mail;

    Topic(String verb, boolean site, boolean mail) {
        this.verb = verb;
        this.site = site;
        this.mail = mail;
    }

    /** Returns the phrase that goes between the actor's name and the entry's heading. */
    public String verb() {
        return verb;
    }

    NotificationChannels defaultChannels() {
        return new NotificationChannels(site, mail);
    }
}
