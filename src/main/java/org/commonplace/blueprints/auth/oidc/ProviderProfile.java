package org.commonplace.blueprints.auth.oidc;

import java.time.Instant;
import java.util.stream.Stream;
import org.commonplace.core.Problems;
import org.commonplace.core.account.AccountValidator;
import org.commonplace.core.account.UsernameSuggester;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.membership.SignUpService;
import org.commonplace.core.text.Texts;

/** What the provider says about a person. A text is empty if the provider has none, and the time is then the present one. */
public record ProviderProfile(
        String issuer,
        String subject,
        String email,
        boolean emailVerified,
        String login,
        String name,
        Instant signedInAt) {
    public ProviderIdentity identity() {
        return new ProviderIdentity(
                issuer,
                subject,
                Stream.of(email, login, name)
                        .filter(text -> !text.isEmpty())
                        .findFirst()
                        .orElse(subject));
    }

    boolean hasUsableEmail() {
        Problems problems = new Problems();
        AccountValidator.checkEmail(email, problems);
        return problems.isEmpty();
    }

    /** Fills in what an account needs and the provider has not given. The member can enter a real address later. */
    SignUpService.Request toSignUpRequest(String invite) {
        String username = login.isEmpty()
                ? UsernameSuggester.fromName(name).orElseGet(() -> AccountValidator.usernameFromEmail(email))
                : AccountValidator.usernameFromLogin(login);
        String address = hasUsableEmail() ? email : username + "." + Secrets.random(48) + "@sso.invalid";
        return new SignUpService.Request(username, address, "", invite, Texts.excerpt(name, 79), "", "");
    }
}
