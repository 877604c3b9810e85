package org.commonplace.core;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import org.commonplace.core.settings.Settings;
import org.commonplace.core.settings.SetupException;
import org.jspecify.annotations.Nullable;

/** Signs values with the site's secret, so that any node can trust them without storing them. */
@ApplicationScoped
public class Signer {
    private static final String ALGORITHM = "HmacSHA256";

    @Inject
    Settings settings;

    private volatile @Nullable SecretKeySpec key;

    /** The purpose keeps a signature made for one use from passing for another. */
    public String sign(String purpose, String value) {
        try {
            Mac mac = Mac.getInstance(ALGORITHM);
            mac.init(key == null ? loadKey() : key);
            return Secrets.encode(mac.doFinal((purpose + "\n" + value).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    public boolean verify(String purpose, String value, String signature) {
        return MessageDigest.isEqual(sign(purpose, value).getBytes(UTF_8), signature.getBytes(UTF_8));
    }

    /** The value with its signature behind a dot. */
    public String seal(String purpose, String value) {
        return value + "." + sign(purpose, value);
    }

    public Optional<String> unseal(String purpose, String sealed) {
        int dot = sealed.lastIndexOf('.');
        return Optional.of(sealed.substring(0, Math.max(dot, 0)))
                .filter(value -> verify(purpose, value, sealed.substring(dot + 1)));
    }

    /** Called at start-up, so that a secret that cannot be kept stops the site and not a request. */
    public synchronized SecretKeySpec loadKey() {
        if (key == null) {
            String secret = settings.secretKey()
                    .orElseGet(() -> settings.database().isInMemory()
                            ? Secrets.random(256)
                            : stored(settings.data().resolve("secret.key")));
            key = new SecretKeySpec(secret.getBytes(UTF_8), ALGORITHM);
        }
        return key;
    }

    private static String stored(Path file) {
        try {
            if (Files.notExists(file)) {
                generate(file);
            }
            String secret = Files.readString(file).strip();
            if (secret.length() < 32) {
                throw new SetupException(file + " is too short to be a secret. Delete it, and a new one is generated.");
            }
            return secret;
        } catch (IOException e) {
            throw new SetupException(file + " cannot be read or written. Mend that, or set COMMONPLACE_SECRET_KEY.", e);
        }
    }

    /** A temporary file is its owner's alone, and moving it into place never shows another node half a secret. */
    private static void generate(Path file) throws IOException {
        Path draft = Files.createTempFile(file.getParent(), "secret", ".tmp");
        try {
            Files.move(Files.writeString(draft, Secrets.random(256), StandardOpenOption.SYNC), file);
        } catch (FileAlreadyExistsException anotherNodeWasFirst) {
            Files.delete(draft);
        }
    }
}
