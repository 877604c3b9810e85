package org.commonplace.blueprints.api;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.core.digest.DigestFrequency;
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
        Optional<String> language,
        Optional<String> timeZone,
        Optional<DigestFrequency> digest)
        implements JsonOutput {

    static UserJson of(User user, Viewer viewer, Links links) {
        return of(user, viewer, links, Optional.empty());
    }

    static UserJson of(User user, Viewer viewer, Links links, Optional<DigestFrequency> digest) {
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
                user.language().filter(own -> viewer.is(user)),
                user.timeZone().map(ZoneId::getId).filter(own -> viewer.is(user)),
                digest);
    }

    static List<UserJson> of(List<User> users, Viewer viewer, Links links) {
        return users.stream().map(user -> of(user, viewer, links)).toList();
    }
}
