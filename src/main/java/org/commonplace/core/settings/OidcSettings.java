package org.commonplace.core.settings;

import java.net.URI;
import java.util.Optional;

/**
 * The OpenID Connect provider for single sign-on.
 *
 * @param issuer exactly as the provider writes it, with or without a final slash
 * @param admitsEveryone whether everyone whom the provider knows gets an account, whatever the site's sign-up mode
 */
public record OidcSettings(
        String issuer, String clientId, Optional<String> clientSecret, String name, boolean admitsEveryone) {
    private enum Registration {
        SITE,
        OPEN
    }

    public static Optional<OidcSettings> read(SettingSource source) {
        Optional<String> issuer = source.parsed(
                "OIDC_ISSUER",
                "an https address, such as https://id.example.org/realms/family, or an http one on this machine",
                OidcSettings::issuer);
        Optional<String> clientId = source.text("OIDC_CLIENT_ID").map(String::strip);
        Optional<String> secret = source.text("OIDC_CLIENT_SECRET").map(String::strip);
        Optional<String> name = source.matching("OIDC_NAME", "a name of up to 60 characters", ".{1,60}");
        boolean admitsEveryone = source.choice("OIDC_REGISTRATION", Registration.SITE) == Registration.OPEN;
        if (issuer.isEmpty() && clientId.isEmpty() && secret.isEmpty()) {
            return Optional.empty();
        }

        String url = issuer.orElseThrow(() -> missing("ISSUER"));
        return Optional.of(new OidcSettings(
                url,
                clientId.orElseThrow(() -> missing("CLIENT_ID")),
                secret,
                name.orElseGet(() -> URI.create(url).getHost()),
                admitsEveryone));
    }

    /** Without TLS, whoever is on the network could replace the provider's keys and sign in as anyone. */
    public static boolean isSecure(URI url) {
        return url.getHost() != null
                && ("https".equals(url.getScheme())
                        || ("http".equals(url.getScheme())
                                && url.getHost().matches("localhost|127(\\.\\d+){3}|\\[::1]")));
    }

    private static String issuer(String text) {
        URI url = URI.create(text);
        SettingSource.require(isSecure(url)
                && url.getRawQuery() == null
                && url.getRawFragment() == null
                && url.getRawUserInfo() == null);
        return text;
    }

    private static SetupException missing(String name) {
        return new SetupException(
                "COMMONPLACE_OIDC_%s is missing: single sign-on needs the provider's issuer and a client id."
                        .formatted(name));
    }

    /** Leaves out the secret. */
    @Override
    public String toString() {
        return clientId + " at " + issuer;
    }
}
