package org.commonplace.core.crypto;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.commonplace.core.settings.Settings;
import org.jspecify.annotations.Nullable;

/** Signs values with the site's secret, so that any node can trust them without storing them. */
@ApplicationScoped
public class Signer {
    private static final String ALGORITHM = "HmacSHA256";

    @Inject
    Settings settings;

    private volatile @Nullable SecretKeySpec key;

    /** The purpose is signed too, so that a signature made for one use is not valid for another. */
    public String sign(String purpose, String value) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key == null ? loadKey() : key);
            return Secrets.encode(mac.doFinal((purpose + "\n" + value).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private boolean verify(String purpose, String value, String signature) {
        return MessageDigest.isEqual(sign(purpose, value).getBytes(UTF_8), signature.getBytes(UTF_8));
    }

    /** Returns the value, a dot and the signature. */
    public String appendSignature(String purpose, String value) {
        return value + "." + sign(purpose, value);
    }

    public Optional<String> verifyAndExtract(String purpose, String signed) {
        int dot = signed.lastIndexOf('.');
        return Optional.of(signed.substring(0, Math.max(dot, 0)))
                .filter(value -> verify(purpose, value, signed.substring(dot + 1)));
    }

    /** Is called at start-up, so that a secret that cannot be read or stored fails the start and not a later request. */
    public synchronized SecretKeySpec loadKey() {
        if (key == null) {
            String secret = settings.secretKey()
                    .orElseGet(() -> settings.database().isInMemory()
                            ? Secrets.random(256)
                            : KeyFile.readOrCreate(settings.data().resolve("secret.key")));
            key = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
        }
        return key;
    }
}
