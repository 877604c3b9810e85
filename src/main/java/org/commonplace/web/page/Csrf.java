package org.commonplace.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.Secrets;
import org.commonplace.core.Signer;
import org.commonplace.web.CurrentUser;
import org.jspecify.annotations.Nullable;

/** Stateless CSRF tokens: a signature of the session cookie or, for a stranger, of a cookie set for the purpose. */
@RequestScoped
public class Csrf {
    static final String FIELD = "csrf_token";
    static final String HEADER = "X-CSRF-Token";
    private static final String VISITOR = "csrf";

    @Inject
    Cookies cookies;

    @Inject
    CurrentUser current;

    @Inject
    Signer signer;

    private @Nullable String token;

    String token() {
        if (token == null) {
            String subject = subject().orElseGet(() -> Secrets.random(128));
            if (!current.viewer().isSignedIn()) {
                cookies.set(VISITOR, subject);
            }
            token = signer.sign(FIELD, subject);
        }
        return token;
    }

    boolean accepts(String sent) {
        return subject().filter(subject -> signer.verify(FIELD, subject, sent)).isPresent();
    }

    private Optional<String> subject() {
        return current.viewer().isSignedIn()
                ? cookies.get(Session.COOKIE)
                : cookies.get(VISITOR).filter(value -> value.matches("[\\w-]{22}"));
    }
}
