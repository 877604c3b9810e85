package org.commonplace.web.session;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import java.util.Optional;
import org.commonplace.core.crypto.Secrets;
import org.commonplace.core.crypto.Signer;
import org.commonplace.web.CurrentUser;
import org.jspecify.annotations.Nullable;

/**
 * Creates and checks stateless CSRF tokens, which differ for each page view. A member's token is bound to the member and the browser,
 * so it is valid again after a new sign-in. An anonymous visitor's token is bound to a dedicated cookie.
 */
@RequestScoped
public class CsrfTokens {
    public static final String FIELD = "csrf_token";
    public static final String HEADER = "X-CSRF-Token";
    private static final String ANONYMOUS_COOKIE = "csrf";

    @Inject
    SiteCookies cookies;

    @Inject
    CurrentUser current;

    @Inject
    Signer signer;

    private @Nullable String token;

    public String token() {
        if (token == null) {
            String subject = subject().orElseGet(() -> Secrets.random(128));
            if (!current.viewer().isSignedIn()) {
                cookies.set(ANONYMOUS_COOKIE, subject);
            }
            token = signer.appendSignature(FIELD + " " + subject, Secrets.random(96));
        }
        return token;
    }

    public boolean isValid(String sent) {
        return subject()
                .flatMap(subject -> signer.verifyAndExtract(FIELD + " " + subject, sent))
                .isPresent();
    }

    private Optional<String> subject() {
        return current.viewer().isSignedIn()
                ? cookies.get(BrowserSession.DEVICE_COOKIE)
                        .or(() -> cookies.get(BrowserSession.COOKIE))
                        .map(browser -> current.user().id() + " " + browser)
                : cookies.get(ANONYMOUS_COOKIE).filter(value -> value.matches("[\\w-]{22}"));
    }
}
