package org.commonplace.core.media;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.UUID;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.picture.Cut;
import org.commonplace.core.store.TransactionRunner;
import org.jspecify.annotations.Nullable;

/** Sets and removes members' avatars, which are visible to everyone who can see the member list. */
@ApplicationScoped
public class AvatarService {
    @Inject
    MediaIntake intake;

    @Inject
    MediaUseService uses;

    @Inject
    UserService users;

    @Inject
    TransactionRunner transactions;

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
