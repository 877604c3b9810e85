package org.commonplace.web;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.annotation.ExtensionApi;
import org.commonplace.core.Refusal;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.User;
import org.commonplace.core.account.Viewer;

/** The user of the current request, from the session for pages and the token for the API. Services get it as an argument, never from here. */
@ExtensionApi
@RequestScoped
public class CurrentUser {
    @Inject
    SignInRule signInRule;

    private Optional<Credential> credential = Optional.empty();
    private Optional<User> user = Optional.empty();

    public void authenticatedBy(Credential proof) {
        credential = Optional.of(proof);
        user = Optional.of(proof.user());
    }

    /** Sets the user without a credential. This is for the operator, whose credential is not stored in the database. */
    void actAs(User member) {
        user = Optional.of(member);
    }

    public Viewer viewer() {
        return new Viewer(user);
    }

    /** Returns the signed-in user. Use it only on routes that are not {@link Public}. */
    public User user() {
        return user.orElseThrow(() -> new IllegalStateException("A @Public route must ask for viewer()"));
    }

    public Credential credential() {
        return credential.orElseThrow(() -> new Refusal.Conflict(msg(
                "The operator's credential is not a session or a token. To replace it, delete its file and restart")));
    }

    boolean hasStoredCredential() {
        return credential.isPresent();
    }

    /** Whether an anonymous visitor has made a request that only members may make on this site. */
    public boolean needsSignIn() {
        return user.isEmpty() && !signInRule.allowsAnonymous();
    }

    /** The name of {@link #needsSignIn} in release 0.1.0. */
    @Deprecated
    public boolean isShutOut() {
        return needsSignIn();
    }
}
