package org.commonplace.core.account;

import org.commonplace.annotation.ExtensionApi;

/** Locks a member's row until the caller's transaction ends. To avoid a deadlock, lock a member before any entry. */
@ExtensionApi
public interface MemberLocks {
    /**
     * Reloads the member with a shared row lock, so that they cannot be deleted before the caller's transaction ends. Use it before
     * storing a reference to them: H2's foreign keys take no lock, so the new row could otherwise refer to a deleted member.
     */
    User lockShared(User user);

    /** Reloads the member with an exclusive row lock, so that an update cannot overwrite a concurrent change such as a new password. */
    User lock(User user);
}
