package org.commonplace.web.session;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.account.User;
import org.commonplace.core.membership.ReauthenticationService;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.json.JsonInput;
import org.commonplace.web.request.RequestOrigin;

/** Checks the proof that a sensitive API request carries in its body. */
@ApplicationScoped
public class ApiReauthentication {
    @Inject
    ReauthenticationService reauthentication;

    @Inject
    CurrentUser current;

    @Inject
    RequestOrigin origin;

    /** The code is needed only if the account has a second factor. */
    public record Confirmation(String password, Optional<String> code) implements JsonInput {}

    /** Returns the member who has made the request. */
    public User confirm(Confirmation input) {
        return reauthentication.confirm(
                current.user(), input.password(), input.code().orElse(""), new SignInCaller(origin.client(), ""));
    }
}
