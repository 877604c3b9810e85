package org.commonplace.web.session;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.crypto.Signer;
import org.commonplace.web.CurrentUser;

/** The values under which a member's browser stores things. They cannot be guessed, and the site needs to store none of them. */
@ApplicationScoped
public class BrowserStorage {
    @Inject
    CurrentUser current;

    @Inject
    Signer signer;

    @Inject
    SiteCookies cookies;

    /** Tells this member's items from those of others who use the same browser. */
    public String owner() {
        return signer.sign("storage owner", member()).substring(0, 16);
    }

    /** Encrypts the member's items. A browser has it only while it shows one of their pages. */
    public String key() {
        return signer.sign("storage key", member());
    }

    /** Changes with each sign-in. */
    public String session() {
        return signer.sign("storage session", cookies.session().orElse("")).substring(0, 16);
    }

    /** An id alone could be given to someone else after a restore. */
    private String member() {
        return current.user().id() + " " + current.user().createdAt().getEpochSecond();
    }
}
