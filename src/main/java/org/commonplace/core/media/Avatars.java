package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Users;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.store.Transactions;
import org.jspecify.annotations.Nullable;

/** Sets and removes members' avatars, which are visible to everyone who can see the member list. */
@ApplicationScoped
public class Avatars {
    @Inject
    MediaIntake intake;

    @Inject
    MediaUses uses;

    @Inject
    Users users;

    @Inject
    Transactions transactions;

    public User set(User member, Upload upload) {
        return intake.add(member, upload, Cut.SQUARE, media -> replace(member, media.uuid()));
    }

    public void remove(User member) {
        transactions.run(() -> replace(member, null));
    }

    private User replace(User member, @Nullable UUID avatar) {
        Optional<UUID> before = users.lock(member).avatar();
        User changed = users.changeAvatar(member, avatar);
        before.ifPresent(old -> uses.deleteIfUnused("e.uuid = :value", old));
        return changed;
    }
}
