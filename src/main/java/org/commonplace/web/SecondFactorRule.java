package org.commonplace.web;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import org.commonplace.core.site.SitePolicyService;
import org.commonplace.core.totp.TotpService;
import org.commonplace.kit.Exchange;

/** On a site that requires a second factor of admins, limits an admin who has none to the routes that set one up. */
@ApplicationScoped
public class SecondFactorRule {
    @Inject
    Exchange exchange;

    @Inject
    CurrentUser current;

    @Inject
    SitePolicyService policies;

    @Inject
    TotpService totp;

    /** The operator is exempt, even when acting as an admin, because they can reset the second factor anyway. */
    public boolean isUnmet() {
        return current.viewer().isAdmin()
                && current.hasStoredCredential()
                && policies.current().adminsNeedTotp()
                && !totp.isEnabledFor(current.user());
    }

    public boolean refusesRequest() {
        return current.viewer().isAdmin()
                && exchange.route()
                        .filter(route -> !route.isMarked(AlwaysPublic.class)
                                && !route.isMarked(AllowedWithoutSecondFactor.class))
                        .isPresent()
                && isUnmet();
    }
}
