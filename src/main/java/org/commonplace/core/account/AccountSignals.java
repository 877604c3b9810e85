package org.commonplace.core.account;

import org.commonplace.annotation.ExtensionApi;

/** The CDI events about members. Each is fired inside the transaction that causes it. */
@ExtensionApi
public final class AccountSignals {
    private AccountSignals() {}

    public record MemberJoined(User member) {}

    /** A member's name, profile, email address, role or disabled state has changed. */
    public record MemberChanged(User member) {}

    /** Fired while the member's rows still exist. */
    public record MemberDeleted(User member) {}

    public record Followed(User follower, User followed) {}

    public record FollowerAccepted(User follower, User followed) {}

    public record FollowEnded(User follower, User followed) {}

    /** One member has blocked or unblocked another. */
    public record BlockChanged(User blocker, User blocked) {}
}
