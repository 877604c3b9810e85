package org.commonplace.web;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.Refusal;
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
    private Optional<User> user = Optional.empty();

    public void authenticatedBy(Credential proof) {
        credential = Optional.of(proof);
        user = Optional.of(proof.user());
    }

    /** For the operator, whose credential is in no table. */
    void actAs(User member) {
        user = Optional.of(member);
    }

    public Viewer viewer() {
        return new Viewer(user);
    }

    /** For routes that are not {@link Public}. */
    public User user() {
        return user.orElseThrow(() -> new IllegalStateException("A @Public route must ask for viewer()"));
    }

    public Credential credential() {
        return credential.orElseThrow(() -> new Refusal.Conflict(
                "The operator's credential is no session or token. To replace it, delete its file and restart"));
    }

    /** Whether this is a stranger at a route that is not {@link Public}. */
    public boolean isShutOut() {
        return user.isEmpty()
                && exchange.route()
                        .filter(route -> !route.isMarked(Public.class))
                        .isPresent();
    }
}
