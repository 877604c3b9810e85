package org.commonplace.web.session;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import java.time.Instant;
import org.commonplace.core.account.Credential;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInService;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.RequestLanguage;
import org.commonplace.web.request.RequestOrigin;

/** Signs this browser in and out. */
@ApplicationScoped
public class BrowserSession {
    static final String COOKIE = "session";
    static final String DEVICE_COOKIE = "device";

    @Inject
    SiteCookies cookies;

    @Inject
    CredentialService credentials;

    @Inject
    SignInService signIn;

    @Inject
    UserService users;

    @Inject
    RequestLanguage language;

    @Inject
    CurrentUser current;

    @Inject
    RequestOrigin origin;

    @Inject
    HttpServletRequest request;

    /** The caller has checked every factor that the account needs. */
    public void start(User user, boolean remembered, Instant signedInAt) {
        if (current.viewer().isSignedIn()) {
            end();
        }
        String secret = credentials
                .startSession(user, browserName(), remembered, signedInAt)
                .secret();
        if (remembered) {
            cookies.set(COOKIE, secret, Credential.MAX_SESSION_AGE);
        } else {
            cookies.set(COOKIE, secret);
        }
        setDeviceCookie(user);
        users.rememberBrowserLanguage(user, language.ofBrowser());
    }

    public void end() {
        credentials.revoke(current.user(), current.credential().id());
        clearCookie();
    }

    /** Clears only the cookie, for a session that was already ended together with its account. */
    public void clearCookie() {
        cookies.clear(COOKIE);
    }

    /** Marks this browser as known, so that it can sign in even while its IP address is rate limited. */
    public void setDeviceCookie(User user) {
        cookies.set(
                DEVICE_COOKIE,
                signIn.deviceToken(user, cookies.get(DEVICE_COOKIE).orElse("")),
                Duration.ofDays(365));
    }

    public String browserName() {
        return UserAgentParser.describe(requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), ""));
    }

    public SignInCaller caller() {
        return new SignInCaller(origin.client(), cookies.get(DEVICE_COOKIE).orElse(""));
    }
}
