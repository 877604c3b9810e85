package org.commonplace.core.settings;

import java.io.IOException;
import java.net.URI;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The site that a CLI command calls, and the token that the command authenticates with. */
public record TargetSite(URI site, String token) {
    public static TargetSite read(SettingSource source) {
        Settings local = Settings.read(source);
        Optional<URI> named =
                source.parsed("SITE", "an http or https address, such as https://example.org/club", Settings::siteUrl);
        Optional<String> token = source.matching("TOKEN", "an API token, or the operator's credential", "[!-~]+");
        if (token.isEmpty()
                && named.filter(site -> !site.getHost().matches("(?i)localhost|127(\\.\\d+){3}|\\[::1]"))
                        .isPresent()) {
            // The local site's operator key must never be sent to another machine.
            throw new SetupException("COMMONPLACE_TOKEN is missing: COMMONPLACE_SITE names a site on another machine.");
        }
        URI site = named.or(() -> source.text("PORT").isPresent() ? Optional.empty() : lastServedUrl(local))
                .orElseGet(local.listener()::localUrl);
        return new TargetSite(site, token.orElseGet(() -> operatorKey(local)));
    }

    private static Optional<URI> lastServedUrl(Settings local) {
        try {
            return Optional.of(Settings.siteUrl(Files.readString(local.data().resolve(DataDirectory.ADDRESS))
                    .strip()));
        } catch (IOException | IllegalArgumentException neverServed) {
            return Optional.empty();
        }
    }

    private static String operatorKey(Settings local) {
        Path file = local.data().resolve(DataDirectory.OPERATOR_KEY);
        try {
            return Files.readString(file).strip();
        } catch (AccessDeniedException e) {
            throw new SetupException(
                    "This user cannot read " + file + ". Run the command as the site's user, or set COMMONPLACE_TOKEN.",
                    e);
        } catch (IOException e) {
            throw new SetupException(
                    "No site has run with its data in %s. Start one, or set COMMONPLACE_DATA, or COMMONPLACE_SITE and COMMONPLACE_TOKEN."
                            .formatted(local.data()),
                    e);
        }
    }

    /** Leaves out the token. */
    @Override
    public String toString() {
        return site.toString();
    }
}
