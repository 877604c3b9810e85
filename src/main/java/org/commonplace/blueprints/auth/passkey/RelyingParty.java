package org.commonplace.blueprints.auth.passkey;

import static org.commonplace.core.i18n.Message.msg;

import java.util.List;
import java.util.Optional;
import org.commonplace.core.i18n.Message;
import org.commonplace.core.settings.AddressRange;
import org.commonplace.kit.BaseUrl;

/**
 * The site as WebAuthn sees it. A sub-path plays no part.
 *
 * @param origins the origins from which a browser may use a passkey
 */
public record RelyingParty(BaseUrl base, List<String> origins) {
    public String id() {
        return base.host();
    }

    /** Returns why browsers refuse passkeys at this address, if they do. */
    public Optional<Message> obstacle() {
        if (id().startsWith("[") || AddressRange.literal(id()).isPresent()) {
            return Optional.of(
                    msg("Browsers allow passkeys only on a site that has a name, and this site’s address is a number"));
        }
        boolean isLocal = id().equals("localhost") || id().endsWith(".localhost");
        return base.isSecure() || isLocal
                ? Optional.empty()
                : Optional.of(
                        msg(
                                "Browsers allow passkeys only on a site whose address starts with https, and this site’s does not"));
    }
}
