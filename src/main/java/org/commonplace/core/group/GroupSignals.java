package org.commonplace.core.group;

import org.commonplace.core.account.User;

/** The CDI events about groups. Each is fired inside the transaction that causes it. */
public final class GroupSignals {
    private GroupSignals() {}

    /** A group was created, renamed or deleted, or its members have changed. */
    public record GroupChanged(long id) {}

    /** Fired while the group's rows still exist. */
    public record GroupDeleted(long id) {}

    public record MemberLeft(long id, User member) {}
}
