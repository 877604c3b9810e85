package org.commonplace.web.page;

import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.account.User;

/**
 * A link in the site's navigation. Attach it to a blueprint with {@code with}; the endpoint is one of its own.
 *
 * @param counter a part of the blueprint that gives the number to show beside the link
 */
@ExtensionApi
public record NavItem(Place place, String label, String endpoint, Optional<Class<? extends Counter>> counter) {
    /** The menu that shows the link. All except {@code SECTIONS} are for members only, and {@code ADMIN} is for admins. */
    public enum Place {
        SECTIONS,
        CREATE,
        ALERTS,
        ACCOUNT,
        ADMIN
    }

    /** Provides the number that is shown beside a link, such as a member's unread notifications. */
    public interface Counter {
        long count(User member);
    }

    public NavItem(Place place, String label, String endpoint) {
        this(place, label, endpoint, Optional.empty());
    }

    public NavItem counted(Class<? extends Counter> part) {
        return new NavItem(place, label, endpoint, Optional.of(part));
    }
}
