package org.commonplace.core.account;

/** What happens to members. Each is fired inside the transaction that causes it. */
public final class AccountSignals {
    private AccountSignals() {}

    public record MemberJoined(User member) {}

    /** Their name, profile, address, role or standing. */
    public record MemberChanged(User member) {}

    /** Fired while the member's rows still exist. */
    public record MemberDeleted(User member) {}

    public record Followed(User follower, User followed) {}

    public record FollowerAccepted(User follower, User followed) {}

    public record FollowEnded(User follower, User followed) {}

    /** The first has blocked the second, or has stopped doing so. */
    public record BlockChanged(User blocker, User blocked) {}
}
