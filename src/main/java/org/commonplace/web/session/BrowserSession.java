package org.commonplace.web.session;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.HttpHeaders;
import java.time.Duration;
import org.commonplace.core.account.CredentialService;
import org.commonplace.core.account.User;
import org.commonplace.core.signin.SignInCaller;
import org.commonplace.core.signin.SignInService;
import org.commonplace.web.CurrentUser;
import org.commonplace.web.request.RequestOrigin;

/** Signs this browser in and out. */
@ApplicationScoped
public class BrowserSession {
    static final String COOKIE = "session";
    static final String DEVICE_COOKIE = "device";

    /** The longest that browsers keep a cookie. The session itself ends sooner if it is not used. */
    private static final Duration MAX_COOKIE_AGE = Duration.ofDays(400);

    @Inject
    SiteCookies cookies;

    @Inject
    CredentialService credentials;

    @Inject
    SignInService signIn;

    @Inject
    CurrentUser current;

    @Inject
    RequestOrigin origin;

    @Inject
    HttpServletRequest request;

    public void start(User user, boolean remembered) {
        if (current.viewer().isSignedIn()) {
            end();
        }
        String label = UserAgentParser.describe(requireNonNullElse(request.getHeader(HttpHeaders.USER_AGENT), ""));
        String secret = credentials.startSession(user, label, remembered).secret();
        if (remembered) {
            cookies.set(COOKIE, secret, MAX_COOKIE_AGE);
        } else {
            cookies.set(COOKIE, secret);
        }
        setDeviceCookie(user);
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

    public SignInCaller caller() {
        return new SignInCaller(origin.client(), cookies.get(DEVICE_COOKIE).orElse(""));
    }
}
