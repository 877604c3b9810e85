package org.commonplace.testing;

import java.util.Map;
import org.commonplace.core.totp.TestAuthenticatorApp;

/** A member with a passkey, an authenticator app and a linked identity. They use the site as {@code localhost}, whatever its port. */
public record ProtectedMember(
        String username, TestPasskey passkey, TestAuthenticatorApp app, Map<String, Object> identity) {

    public static ProtectedMember join(Site site, MockOidcProvider provider) {
        TestMember member = named(site).newMember();
        TestPasskey passkey = TestPasskey.addTo(member.browser());
        Map<String, Object> identity = MockOidcProvider.newPerson();
        provider.link(member.browser(), identity);
        return new ProtectedMember(member.username(), passkey, TestAuthenticatorApp.enrol(member), identity);
    }

    public void signInEachWay(Site local, MockOidcProvider provider) {
        Site site = named(local);
        passkey.signIn(site.anonymous().get("/auth/login")).expect(303);
        site.anonymous()
                .signIn(username, Site.PASSWORD)
                .expect(200)
                .submit(Map.of("code", app.nextCode()))
                .expect(303);
        provider.signIn(site.anonymous(), "/auth/oidc", identity)
                .expect(200)
                .submit(Map.of("code", app.takeRecoveryCode()))
                .expect(303);
    }

    private static Site named(Site site) {
        return site.withPublicUrl("http://localhost" + site.contextPath());
    }
}
