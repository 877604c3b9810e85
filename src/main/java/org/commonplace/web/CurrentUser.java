package org.commonplace.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;
import org.commonplace.kit.Exchange;

/** Who is asking: a session decides on pages, a token in the API. Services are handed the answer and never look here. */
@RequestScoped
public class CurrentUser {
    @Inject
    Exchange exchange;

    private Optional<Credential> credential = Optional.empty();

    public void authenticatedBy(Credential proof) {
        credential = Optional.of(proof);
    }

    public Viewer viewer() {
        return new Viewer(credential.map(Credential::user));
    }

    /** For routes that are not {@link Public}. */
    public User user() {
        return credential().user();
    }

    public Credential credential() {
        return credential.orElseThrow(() -> new IllegalStateException("A @Public route must ask for viewer()"));
    }

    /** Whether this is a stranger at a route that is not {@link Public}. */
    public boolean isShutOut() {
        return credential.isEmpty()
                && exchange.route()
                        .filter(route -> !route.isMarked(Public.class))
                        .isPresent();
    }
}
