package org.commonplace.core.cache;

/** What changes so often that caches are invalidated for one id at a time. A cache that does not track ids sees a change of the reach. */
public enum Subject {
    /** The likes and comments of an entry, by the entry's id. */
    REACTIONS(Changes.Reach.PAGES),
    /** The sessions and tokens of a member, by the member's id. */
    CREDENTIALS(Changes.Reach.ACCESS),
    /** A new notification for a member, by the member's id. */
    NOTIFICATIONS(Changes.Reach.ACCESS),
    /** The audience that a member chose last, by the member's id. */
    AUDIENCE_CHOICE(Changes.Reach.ACCESS);

    private final Changes.Reach reach;

    Subject(Changes.Reach reach) {
        this.reach = reach;
    }

    Changes.Reach reach() {
        return reach;
    }
}
