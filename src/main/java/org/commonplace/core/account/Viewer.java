package org.commonplace.core.account;

import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;

/** The person who makes a request: a signed-in member or an anonymous visitor. */
@ExtensionApi
public record Viewer(Optional<User> user) {
    public static final Viewer ANONYMOUS = new Viewer(Optional.empty());

    /** The name of {@link #ANONYMOUS} in release 0.1.0. */
    @Deprecated
    public static final Viewer STRANGER = ANONYMOUS;

    public static Viewer of(User user) {
        return new Viewer(Optional.of(user));
    }

    public boolean isSignedIn() {
        return user.isPresent();
    }

    public boolean is(User other) {
        return user.filter(self -> self.id() == other.id()).isPresent();
    }

    public boolean isAdmin() {
        return user.filter(User::isAdmin).isPresent();
    }

    public boolean maySeeEmailOf(User other) {
        return is(other) || isAdmin();
    }
}
