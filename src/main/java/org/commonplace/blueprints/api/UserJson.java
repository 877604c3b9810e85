package org.commonplace.blueprints.api;

import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.media.Rendition;
import org.commonplace.core.text.ExternalNames;
import org.commonplace.kit.Links;
import org.commonplace.web.json.JsonOutput;
import org.jspecify.annotations.Nullable;

/** Represents a member in the API. The email address is included only for its owner and for admins. */
public record UserJson(
        long id,
        String username,
        String displayName,
        String bio,
        boolean admin,
        String url,
        @Nullable String avatarUrl,
        Instant createdAt,
        Optional<String> email,
        Optional<Boolean> emailVerified,
        Optional<String> language)
        implements JsonOutput {

    static UserJson of(User user, Viewer viewer, Links links) {
        return new UserJson(
                user.id(),
                user.username(),
                user.displayName(),
                user.bio(),
                user.isAdmin(),
                links.to("main.profile", user.username()).absolute(),
                user.avatar()
                        .map(avatar -> links.to("main.picture", avatar, ExternalNames.of(Rendition.DISPLAY))
                                .absolute())
                        .orElse(null),
                user.createdAt(),
                Optional.of(user).filter(viewer::maySeeEmailOf).map(User::email),
                Optional.of(user).filter(viewer::maySeeEmailOf).map(User::isEmailVerified),
                user.language().filter(own -> viewer.is(user)));
    }

    static List<UserJson> of(List<User> users, Viewer viewer, Links links) {
        return users.stream().map(user -> of(user, viewer, links)).toList();
    }
}
