package org.commonplace.blueprints.auth.security;

import static org.commonplace.core.i18n.Message.msg;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.mvc.Models;
import jakarta.ws.rs.core.Response;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import org.commonplace.blueprints.auth.passkey.PasskeyService;
import org.commonplace.core.account.User;
import org.commonplace.core.account.UserService;
import org.commonplace.core.crypto.Signer;
import org.commonplace.core.signin.SingleUseTokenService;
import org.commonplace.core.text.Texts;
import org.commonplace.core.totp.TotpService;
import org.commonplace.kit.Links;
import org.commonplace.web.page.Flash;
import org.commonplace.web.page.ReturnPath;
import org.commonplace.web.session.BrowserSession;

/** Takes a browser from a passed first factor to a session, by way of the code if the account has a second factor. */
@ApplicationScoped
public class SignInFlow {
    static final String CODE_PAGE = "auth/code.jte";
    private static final String PURPOSE = "second factor";

    @Inject
    BrowserSession session;

    @Inject
    TotpService totp;

    @Inject
    UserService users;

    @Inject
    SingleUseTokenService tokens;

    @Inject
    Signer signer;

    @Inject
    PasskeyService passkeys;

    @Inject
    ReturnPath returnPath;

    @Inject
    Models models;

    @Inject
    Links links;

    @Inject
    Flash flash;

    @Inject
    Clock clock;

    public Response afterFirstFactor(User member, boolean remember, String next) {
        return afterFirstFactor(member, remember, next, clock.instant());
    }

    /** A provider may have checked the member's credentials long ago, and the session then does not count as a recent sign-in. */
    Response afterFirstFactor(User member, boolean remember, String next, Instant checkedAt) {
        if (!totp.isEnabledFor(member)) {
            return start(member, remember, next, checkedAt);
        }
        models.put(
                "pending",
                tokens.issue(
                        PURPOSE,
                        String.valueOf(member.id()),
                        stamp(member),
                        String.valueOf(remember),
                        Texts.excerpt(next, 4000)));
        return Response.ok(CODE_PAGE).build();
    }

    Response afterCode(String pending, String code) {
        List<String> values = tokens.read(PURPOSE, pending);
        User member = users.byId(Long.parseLong(values.get(0)))
                .filter(found -> stamp(found).equals(values.get(1)))
                .orElseThrow(SingleUseTokenService::expired);
        totp.verifyField(member, code);
        tokens.useUp(pending);
        return start(member, Boolean.parseBoolean(values.get(2)), values.get(3), clock.instant());
    }

    /** A passkey needs no code, because it is two factors by itself: the device, and what unlocks it. */
    Response afterPasskey(String response, boolean remember, String next) {
        return start(passkeys.authenticate(response), remember, next, clock.instant());
    }

    /** Signs in a member whose account has just been made. The first admin goes on to set the site up, and others are offered a passkey. */
    public Response afterJoining(User member, boolean remember) {
        session.start(member, remember, clock.instant());
        if (member.isAdmin()) {
            flash.add(msg("Welcome, {name}. You are this site’s admin.", member.name()));
            return links.to("admin.setUp").redirect();
        }
        flash.add(msg("Welcome, {name}.", member.name()));
        if (passkeys.party().obstacle().isEmpty()) {
            flash.attach("offer", "passkey");
        }
        return links.to("main.index").redirect();
    }

    private Response start(User member, boolean remember, String next, Instant signedInAt) {
        session.start(member, remember, signedInAt);
        return returnPath.redirectTo(next);
    }

    /** A new password ends a sign-in that is waiting for its code. */
    private String stamp(User member) {
        return signer.sign(PURPOSE + " stamp", member.passwordHash());
    }
}
